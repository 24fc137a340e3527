import { type Expression, keyOf, type Scope, type Variable, variableOf } from './scopes.js';
import { isGroup, isMark, split, type Token, type Tokens, wordAt } from './tokens.js';

/** As much as is known of a value without running anything. */
export type Value =
  | { readonly kind: 'context' | 'unknown' }
  /** `via` is the method of `goTo` that has been looked up. */
  | { readonly kind: 'goTo'; readonly via?: 'call' | 'apply' | 'bind' }
  | { readonly kind: 'text'; readonly text: string }
  /** A variable from outside the function, or a member of one. Only its name is known. */
  | { readonly kind: 'outside'; readonly name: string }
  | { readonly kind: 'list' | 'object'; readonly entries: readonly Entry[] }
  | { readonly kind: 'concat'; readonly entries: readonly Entry[] };

/** An entry with no key, such as a spread, may stand for any. */
type Entry = readonly [key: string | undefined, values: Values];

/** The values that an expression may have. */
export type Values = readonly Value[];

const UNKNOWN: Values = [{ kind: 'unknown' }];
const ARGUMENTS: Values = [{ kind: 'list', entries: [['0', [{ kind: 'context' }]]] }];

const union = (lists: readonly Values[]): Values => [...new Set(lists.flat())];

/** Follows a function's context through its source, and notes what is done with it. */
export class Evaluator {
  /** What `goTo` may be given as its first argument. */
  readonly targets: Set<Value> = new Set();
  /** The members of the context that are read. */
  readonly members: Set<string> = new Set();
  /** The context or its `goTo` is passed to other code. */
  isPassedOn = false;
  readonly #variables = new Map<Variable, Values>();
  readonly #groups = new Map<Token, Values>();

  variable(variable: Variable): Values {
    if (!variable.length) return UNKNOWN;
    if (!this.#variables.has(variable)) {
      // One that is assigned from itself gains no value by that.
      this.#variables.set(variable, []);
      const values = variable.map((origin) =>
        origin.keys.reduce((from, key) => this.#member(from, key), this.expression(origin)),
      );
      this.#variables.set(variable, union(values));
    }
    return this.#variables.get(variable)!;
  }

  expression({ tokens: all, scope }: Expression): Values {
    const tokens = split(all, ',').at(-1)!;
    const of = (part: Tokens): Values => this.expression({ tokens: part, scope });
    const first = tokens.findIndex((token) => isMark(token, '=>', '=', '?'));
    if (isMark(tokens[first], '=>')) return UNKNOWN;
    if (isMark(tokens[first], '=')) return of(tokens.slice(first + 1));
    if (isMark(tokens[first], '?')) return union(branchesOf(tokens.slice(first + 1)).map(of));

    const choices = split(tokens, '||', '??');
    if (choices.length > 1) return union(choices.map(of));
    const last = split(tokens, '&&').at(-1)!;
    const { values, end } = this.chain(last, wordAt(last, 0) === 'await' ? 1 : 0, scope);
    return end < last.length ? UNKNOWN : values;
  }

  /** Follows a value through the accesses and calls after it. `end` is the index after them. */
  chain(tokens: Tokens, start: number, scope: Scope): { values: Values; end: number } {
    let values = this.#operand(tokens[start], scope);
    for (let end = start + 1; ; end++) {
      const hasDot = isMark(tokens[end], '.', '?.');
      const token = tokens[hasDot ? ++end : end];
      if (hasDot && token?.kind === 'name') values = this.#member(values, token.text);
      else if (isGroup(token, '[')) values = this.#member(values, keyOf(token));
      else if (isArguments(tokens, end)) values = this.#call(values, token!.inner, scope);
      else return { values, end };
    }
  }

  #operand(token: Token | undefined, scope: Scope): Values {
    if (token?.kind === 'string') return [{ kind: 'text', text: token.text }];
    if (token?.kind === 'name') {
      if (token.text === 'arguments') return ARGUMENTS;
      const variable = variableOf(token.text, scope);
      return variable ? this.variable(variable) : [{ kind: 'outside', name: token.text }];
    }
    if (token?.kind !== 'group' || token.text === '`') return UNKNOWN;
    if (!this.#groups.has(token)) this.#groups.set(token, this.#group(token, scope));
    return this.#groups.get(token)!;
  }

  #group({ text: bracket, inner }: Token, scope: Scope): Values {
    const of = (tokens: Tokens): Values => this.expression({ tokens, scope });
    if (bracket === '(') return of(inner);
    const entries = partsOf(inner).map((part, index): Entry => {
      if (isMark(part[0], '...')) return [undefined, this.#member(of(part.slice(1)), undefined)];
      if (bracket === '[') return [String(index), of(part)];
      return [keyOf(part[0]), of(isMark(part[1], ':') ? part.slice(2) : part)];
    });
    return [{ kind: bracket === '[' ? 'list' : 'object', entries }];
  }

  /** With no key, any member. */
  #member(owners: Values, key: string | undefined): Values {
    const memberOf = (owner: Value): Values => {
      if (owner.kind === 'context' && key !== undefined) {
        this.members.add(key);
        if (key === 'goTo') return [{ kind: 'goTo' }];
      }
      if (owner.kind === 'goTo' && (key === 'call' || key === 'apply' || key === 'bind')) {
        return [{ kind: 'goTo', via: key }];
      }
      if (owner.kind === 'outside' && key !== undefined) return [{ kind: 'outside', name: key }];
      if (owner.kind !== 'list' && owner.kind !== 'object') return UNKNOWN;
      if (owner.kind === 'list' && key === 'concat') return [{ ...owner, kind: 'concat' }];
      const found = owner.entries.filter(([each]) => (each ?? key) === (key ?? each));
      return found.length ? union(found.map(([, values]) => values)) : UNKNOWN;
    };
    return union(owners.map(memberOf));
  }

  #call(callees: Values, inner: Tokens, scope: Scope): Values {
    const given = partsOf(inner).map((tokens) => this.expression({ tokens, scope }));
    const [first = UNKNOWN, second = UNKNOWN] = given;

    const resultOf = (callee: Value): Values => {
      // Transpilers gather the arguments around an `await` with `concat`.
      if (callee.kind === 'concat') {
        const added = callee.entries.map(([, values]) => values).concat(given.flatMap(itemsOf));
        return [{ kind: 'list', entries: added.map((values, at) => [String(at), values]) }];
      }
      if (callee.kind !== 'goTo') {
        this.isPassedOn ||= given.flat().some(canMove);
        return UNKNOWN;
      }
      if (callee.via === 'bind' && given.length < 2) return [{ kind: 'goTo' }];
      const targets = callee.via === 'apply' ? this.#member(second, '0') : callee.via && second;
      for (const target of targets ?? first) this.targets.add(target);
      return UNKNOWN;
    };
    return union(callees.map(resultOf));
  }
}

/** Parentheses before a body hold parameters. */
const isArguments = (tokens: Tokens, at: number): boolean =>
  isGroup(tokens[at], '(') && !isGroup(tokens[at + 1], '{') && !isMark(tokens[at + 1], '=>');

/** The items between commas. A trailing comma adds none. */
const partsOf = (tokens: Tokens): Tokens[] => split(tokens, ',').filter((part) => part.length);

const itemsOf = (values: Values): Values[] =>
  values.flatMap((value) =>
    value.kind === 'list' ? value.entries.map(([, items]) => items) : [[value]],
  );

const canMove = (value: Value): boolean =>
  value.kind === 'object'
    ? value.entries.some(([, values]) => values.some(canMove))
    : value.kind === 'context' || value.kind === 'goTo';

/** The two values of a conditional, from the tokens after its `?`. */
function branchesOf(tokens: Tokens): Tokens[] {
  let depth = 0;
  const colon = tokens.findIndex((token) => {
    if (isMark(token, '?')) depth++;
    return isMark(token, ':') && !depth--;
  });
  return colon < 0 ? [[]] : [tokens.slice(0, colon), tokens.slice(colon + 1)];
}
