import { endsValue, isGroup, isMark, split, type Token, type Tokens, wordAt } from './tokens.js';

// Minifiers give one letter to many variables, so a name means something only in its scope.

export interface Expression {
  readonly tokens: Tokens;
  readonly scope: Scope;
}

/** Where a variable gets a value: an expression, and the keys that destructuring takes from it. */
export interface Origin extends Expression {
  readonly keys: readonly (string | undefined)[];
}

/** Everything that is ever assigned to it. An origin with no tokens is a value that is not known. */
export type Variable = Origin[];

export interface Scope {
  readonly variables: Map<string, Variable>;
  readonly outer?: Scope;
  /** It is a function's, so `var` declares in it. */
  readonly isFunction?: boolean;
}

/** A place where a run of accesses and calls begins, such as `ctx.goTo('a')`. */
export interface Chain extends Expression {
  readonly start: number;
}

export interface Survey {
  /** In the order of the source. */
  readonly chains: readonly Chain[];
  readonly variables: readonly Variable[];
}

const ARGUMENTS: Tokens = [{ kind: 'name', text: 'arguments', inner: [] }];

export function variableOf(name: string, scope: Scope | undefined): Variable | undefined {
  return scope && (scope.variables.get(name) ?? variableOf(name, scope.outer));
}

/** Finds the variables of a function's source, and the places where it may call something. */
export function survey(source: Tokens): Survey {
  const chains: Chain[] = [];
  const variables: Variable[] = [];
  /** A variable can be assigned above its declaration, so these wait until all are known. */
  const assignments: [name: string, scope: Scope, origin: Origin][] = [];

  const declare = (name: string, scope: Scope): void => {
    if (!scope.variables.has(name)) scope.variables.set(name, variables[variables.push([]) - 1]!);
  };

  /** Assigns to each name of a pattern. With `home`, it declares them there too. */
  const bind = (pattern: Tokens, origin: Origin | undefined, home?: Scope): void => {
    const [target, equals, ...fallback] = pattern;
    if (origin && isMark(equals, '=')) {
      bind([target!], { tokens: fallback, scope: origin.scope, keys: [] }, home);
    }
    if (target?.kind === 'name') {
      if (home) declare(target.text, home);
      if (origin) assignments.push([target.text, home ?? origin.scope, origin]);
    }
    if (target?.kind !== 'group') return;
    split(target.inner, ',').forEach((part, index) => {
      if (isMark(part[0], '...')) return bind(part.slice(1), origin, home);
      const isRenamed = target.text === '{' && isMark(part[1], ':');
      const key = target.text === '{' ? keyOf(part[0]) : String(index);
      const inner = origin && { ...origin, keys: [...origin.keys, key] };
      bind(isRenamed ? part.slice(2) : part, inner, home);
    });
  };

  /** Declares the variables that follow `const`, `let` or `var`. `walk` finds their values. */
  const declareAll = (tokens: Tokens, at: number, scope: Scope): void => {
    let home = scope;
    while (tokens[at]!.text === 'var' && !home.isFunction && home.outer) home = home.outer;
    do {
      const isLoop = /^(of|in)$/.test(wordAt(tokens, at + 2));
      bind(
        tokens.slice(at + 1, at + 2),
        isLoop ? { tokens: [], scope, keys: [] } : undefined,
        home,
      );
      at = endOf(tokens, at + 1);
    } while (isMark(tokens[at], ','));
  };

  /** `given` is the list of arguments that a function among these tokens is called with. */
  const walk = (tokens: Tokens, scope: Scope, given: Tokens = []): void => {
    for (let at = 0; at < tokens.length; at++) {
      const [token, next] = [tokens[at]!, tokens[at + 1]];
      // Outside the function there is only its name, and a method may be called `switch` or `for`.
      const word = scope.outer ? wordAt(tokens, at) : '';
      const isArrow = isMark(next, '=>');
      const hasBody =
        isGroup(token, '(') && isGroup(next, '{') && !(scope.outer && isCondition(tokens, at));

      if (isArrow || hasBody) {
        const inner: Scope = { variables: new Map(), outer: scope, isFunction: true };
        const list = token.kind === 'group' ? token.inner : [token];
        bind(
          [{ kind: 'group', text: '[', inner: list }],
          { tokens: given, scope, keys: [] },
          inner,
        );
        const start = at + (isArrow ? 2 : 1);
        const end = isGroup(tokens[start], '{') ? start + 1 : endOf(tokens, start);
        walk(tokens.slice(start, end), inner);
        at = end - 1;
      } else if (word === 'for') {
        // Its variables last for its head and its body.
        const head = at + (wordAt(tokens, at + 1) === 'await' ? 2 : 1);
        const end = isGroup(tokens[head + 1], '{') ? head + 2 : endOf(tokens, head + 1, [';']);
        const inner: Scope = { variables: new Map(), outer: scope };
        walk(tokens[head]?.inner ?? [], inner);
        walk(tokens.slice(head + 1, end), inner);
        at = end - 1;
      } else if (/^(const|let|var)$/.test(word) && next && next.kind !== 'mark') {
        declareAll(tokens, at, scope);
      } else if (word === 'function' && next?.kind === 'name') {
        // The name of a function that is a value is known only inside it.
        const isStatement = !at || isMark(tokens[at - 1], ';') || isGroup(tokens[at - 1], '{');
        if (isStatement) declare(next.text, scope);
        at++;
      } else {
        const continues = token.kind === 'group' && endsValue(tokens, at - 1);
        if (isMark(next, '=', '||=', '??=', '&&=') && (word || isPattern(tokens, at))) {
          bind([token], { tokens: tokens.slice(at + 2, endOf(tokens, at + 2)), scope, keys: [] });
        } else if (word && isMark(next, '+=')) {
          bind([token], { tokens: [], scope, keys: [] });
        } else if (word ? endsValue(tokens, at) : isGroup(token, '(') && !continues) {
          chains.push({ tokens, start: at, scope });
        }
        const inner = isGroup(token, '{') ? { variables: new Map(), outer: scope } : scope;
        if (token.inner.length) walk(token.inner, inner, forwardedBy(tokens, at));
      }
    }
  };

  walk(source, { variables: new Map() }, ARGUMENTS);
  for (const [name, scope, origin] of assignments) variableOf(name, scope)?.push(origin);
  return { chains, variables };
}

/** The key that a token spells in an object or a pattern, if it can be told. */
export function keyOf(token: Token | undefined): string | undefined {
  if (token?.kind !== 'group') return token?.text;
  const [only, ...rest] = token.inner;
  return only && !rest.length && only.kind !== 'name' ? keyOf(only) : undefined;
}

/** Where the expression that begins at `start` ends. */
function endOf(tokens: Tokens, start: number, marks = [',', ';']): number {
  let questions = 0;
  let at = start;
  for (; at < tokens.length; at++) {
    if (isMark(tokens[at], ...marks)) break;
    if (isMark(tokens[at], '?')) questions++;
    if (isMark(tokens[at], ':') && !questions--) break;
  }
  return at;
}

const isCondition = (tokens: Tokens, at: number): boolean =>
  /^(if|switch|while|with)$/.test(wordAt(tokens, at - 1));

const isPattern = (tokens: Tokens, at: number): boolean =>
  tokens[at]!.kind === 'group' &&
  (!endsValue(tokens, at - 1) || /^(const|let|var)$/.test(wordAt(tokens, at - 1)));

/**
 * A transpiler turns an async function into a generator that a helper calls with the original
 * arguments: `helper(this, [ctx], function* (ctx) {})`, or `helper(function* (ctx) {}).apply(this,
 * arguments)`. This finds that list for the call whose parentheses are at an index.
 */
function forwardedBy(tokens: Tokens, at: number): Tokens | undefined {
  if (!isGroup(tokens[at], '(')) return undefined;
  const applied = tokens[at + 2]?.text === 'apply' ? (tokens[at + 3]?.inner ?? []) : [];
  return [...split(tokens[at]!.inner, ','), ...split(applied, ',')].find(
    (each) => each.length === 1 && (isGroup(each[0], '[') || wordAt(each, 0) === 'arguments'),
  );
}
