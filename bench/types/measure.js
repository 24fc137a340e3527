// Type-checks one module and emits its declaration. The module exports a tree of groups of ten
// states: a parent, and nine children that each have a target and a guarded update.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { range } from '../support.js';

const [library, states] = process.argv.slice(2);
const CHILDREN = 9;
const groups = range(Number(states) / (CHILDREN + 1));
const messages = `{ type: 'next' } | { type: 'skip' } | { type: 'add'; amount: number }`;

const treeOf = (add) =>
  groups.map((g) => {
    const children = range(CHILDREN).map(
      (c) => `s${g}_${c}: { on: { next: 's${g}_${(c + 1) % CHILDREN}', add: ${add} } }`,
    );
    const skip = `'g${(g + 1) % groups.length}'`;
    return `g${g}: { initial: 's${g}_0', on: { skip: ${skip} }, states: { ${children} } }\n`;
  });

const sources = {
  treestate: `
    import { defineTree } from '@treestate/core';
    interface Big { messages: ${messages}; data: { root: { count: number } } }
    export const big = defineTree<Big>()({
      data: { count: 0 },
      states: { ${treeOf(`{
        when: ({ message }) => message.amount > 0,
        run: ({ message, update }) => update('root', ({ count }) => ({ count: count + message.amount })),
      }`)} },
    });`,
  xstate: `
    import { assign, setup } from 'xstate';
    export const big = setup({
      types: {} as { events: ${messages}; context: { count: number } },
    }).createMachine({
      context: { count: 0 },
      initial: 'g0',
      states: { ${treeOf(`{
        guard: ({ event }) => event.amount > 0,
        actions: assign({ count: ({ context, event }) => context.count + event.amount }),
      }`)} },
    });`,
};

const folder = new URL('../node_modules/.cache/', import.meta.url);
const file = fileURLToPath(new URL(`${library}.mts`, folder));
mkdirSync(folder, { recursive: true });
writeFileSync(file, sources[library]);

const began = performance.now();
const program = ts.createProgram([file], {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
});
let bytes = 0;
const errors = [
  ...program.getSemanticDiagnostics(),
  ...program.emit(undefined, (_, text) => (bytes += text.length)).diagnostics,
];
const milliseconds = performance.now() - began;

assert.deepEqual(
  errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  [],
);
assert.ok(bytes > 0);
console.log(JSON.stringify({ milliseconds, bytes }));
