import ts from 'typescript';
import { minifySync, transformWithOxc } from 'vite';
import { describe, expect, test } from 'vitest';
import { whereGoes } from './where-goes.js';

const FUNCTIONS = [
  ["async ({ deps, signal, goTo }) => goTo('a', { input: await deps.signIn('c', signal) })", 'a'],
  ["async (ctx) => ctx.goTo((await ctx.deps.check('c')) ? 'a' : 'b')", 'a | b'],
  ["async (ctx) => ctx.goTo('a', { input: await ctx.deps.load() })", 'a'],
  ["({ goTo, message }) => { if (message?.ok) return goTo('a'); return goTo('b'); }", 'a | b'],
  [
    `async ({ goTo: move, deps }) => {
      for (const step of deps.steps) await step('c');
      try {
        const next = (await deps.load()).map((each) => each('c')).length ? 'a' : 'b';
        return move(next);
      } catch {
        return move('b');
      }
    }`,
    'a | b',
  ],
] as const;

const typescript = (target: ts.ScriptTarget) => async (code: string) =>
  ts.transpileModule(code, { compilerOptions: { target, noEmitHelpers: true } }).outputText;
const oxc = async (code: string) =>
  (await transformWithOxc(code, 'go.js', { target: 'es2017' })).code;

describe.each([
  ['TypeScript for ES5', typescript(ts.ScriptTarget.ES5)],
  ['TypeScript for ES2015', typescript(ts.ScriptTarget.ES2015)],
  ['Oxc for ES2017', oxc],
])('compiled by %s', (_name, compile) => {
  test.each(FUNCTIONS)('%s is read the same, minified or not', async (source, expected) => {
    const compiled = await compile(`this.go = ${source}`);
    for (const code of [compiled, minifySync('go.js', compiled).code]) {
      expect(whereGoes(`new function () { ${code}\n }().go`), code).toBe(expected);
    }
  });
});

test.each([
  "(_0) => __async(null, [_0], function* ({ goTo }) { return goTo('a', { input: yield load() }) })",
  "function (_0) { return __async(this, arguments, function* (ctx) { return ctx.goTo('a') }) }",
  "function (_) { return _async(function* ({ goTo }) { return goTo('a') }).apply(this, arguments) }",
  "(ctx) => { cov().s[0]++; return ctx.goTo((cov().b[0][0]++, 'a')) }",
])("other compilers' helpers are seen through in %s", (source) => {
  expect(whereGoes(source)).toBe('a');
});
