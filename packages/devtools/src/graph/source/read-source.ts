import { Evaluator, type Value } from './evaluator.js';
import { keyOf, survey } from './scopes.js';
import { isGroup, isMark, split, type Token, type Tokens, tokensOf } from './tokens.js';

// What the source of a user's function says. Nothing here runs it. A function that is bound, or that
// only calls another, shows no source to read.

type Code = (...given: never[]) => unknown;

export interface Destinations {
  /** The names that it seems to pass to its context's `goTo` as targets, in the order of the source. */
  readonly names: readonly string[];
  /** It also passes a target that cannot be read, or lets other code call `goTo`. */
  readonly hasOthers: boolean;
}

/** A function's own `toString` could be anything. */
const sourceOf = (code: Code): string => Function.prototype.toString.call(code);

/** Most functions never mention a word, and need no more reading than that. */
export const mentions = (code: Code, word: string): boolean => sourceOf(code).includes(word);

function evaluate(tokens: Tokens): Evaluator {
  const evaluator = new Evaluator();
  const { chains, variables } = survey(tokens);
  for (const { tokens, start, scope } of chains) evaluator.chain(tokens, start, scope);
  for (const variable of variables) evaluator.variable(variable);
  return evaluator;
}

/** Minifiers give variables names of up to this length, which say nothing. */
const MINIFIED_LENGTH = 2;

/** A constant, such as a builder's key, tends to be named after the state that it stands for. */
function namesIn(value: Value): string[] {
  if (value.kind === 'outside') return value.name.length > MINIFIED_LENGTH ? [value.name] : [];
  return value.kind === 'text' ? [value.text] : [];
}

export function destinationsOf(code: Code): Destinations {
  if (!mentions(code, 'goTo')) return { names: [], hasOthers: true };
  const { targets, isPassedOn } = evaluate(tokensOf(sourceOf(code)));
  const flatten = (value: Value): Value[] =>
    value.kind === 'list' ? value.entries.flatMap(([, items]) => items.flatMap(flatten)) : [value];
  const values = [...targets].flatMap(flatten);
  return {
    names: [...new Set(values.flatMap(namesIn))],
    hasOthers: isPassedOn || !values.length || values.some((value) => value.kind !== 'text'),
  };
}

const BRANCHES = new Set(['?', '&&', '||', '??', 'if', 'switch', 'try', 'for', 'while']);

/** Whether a function reads its context's `input`: `maybe` if something is decided before that. */
export function inputUseOf(code: Code): 'always' | 'maybe' | undefined {
  if (!mentions(code, 'input')) return undefined;
  const tokens = tokensOf(sourceOf(code));
  if (!evaluate(tokens).members.has('input')) return undefined;
  const flatten = (token: Token): Token[] => [token, ...token.inner.flatMap(flatten)];
  const flat = tokens.flatMap(flatten);
  const before = flat.slice(
    0,
    flat.findIndex(({ text }) => text === 'input'),
  );
  const isDecided = before.some(({ kind, text }) => kind !== 'string' && BRANCHES.has(text));
  return isDecided ? 'maybe' : 'always';
}

/** The keys of the object that an arrow function consists of. `undefined` for any other function. */
export function keysReturnedBy(code: Code): string[] | undefined {
  const [, body = [], ...others] = split(tokensOf(sourceOf(code)), '=>');
  const inner = body.length === 1 && isGroup(body[0], '(') ? body[0]!.inner : [];
  if (others.length || inner.length !== 1 || !isGroup(inner[0], '{')) return undefined;
  const keys = split(inner[0]!.inner, ',')
    .filter((part) => part.length)
    .map(([first]) => (isMark(first, '...') ? undefined : keyOf(first)));
  return keys.every((key) => key !== undefined) ? keys : undefined;
}
