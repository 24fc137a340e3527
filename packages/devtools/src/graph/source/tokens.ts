// The package's main entry imports no parser, and so stays small enough for a page. Finding calls
// needs no more of the grammar than tokens and their brackets.

/** A piece of JavaScript. Comments are left out, and a pair of brackets is one token. */
export interface Token {
  /** `other` is a number or a regular expression. */
  readonly kind: 'name' | 'string' | 'mark' | 'group' | 'other';
  /** A string's value, or a group's opening bracket. A template with substitutions is a group. */
  readonly text: string;
  readonly inner: Token[];
}

export type Tokens = readonly Token[];

const PATTERNS = {
  gap: /(?:\s|\/\/.*|\/\*[^]*?\*\/)+/y,
  name: /[\p{ID_Start}_$#\\](?:[\p{ID_Continue}$\\]|\u200c|\u200d)*/uy,
  number: /\.?\d[\w.]*/y,
  string: /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y,
  /** From a template's start, or the end of a substitution, to its end or the next substitution. */
  template: /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y,
  regex: /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y,
  mark: /\.\.\.|=>|\?\.(?!\d)|\+\+|--|(?:\?\?|&&|\|\||[-+*/%&|^<>!=]=?)=?|[^]/y,
};

/** The words after which a value begins. */
const OPERATORS = new Set(
  'await case delete do else in instanceof new of return throw typeof void yield'.split(' '),
);
/** The words whose parentheses hold a condition, and not arguments or parameters. */
const CONDITIONS = new Set(['for', 'if', 'switch', 'while', 'with']);

export const isMark = (token: Token | undefined, ...marks: string[]): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

export const isGroup = (token: Token | undefined, bracket: string): boolean =>
  token?.kind === 'group' && token.text === bracket;

/** The name at an index, unless it is a property's. Otherwise `''`. */
export const wordAt = (tokens: Tokens, at: number): string =>
  tokens[at]?.kind === 'name' && !isMark(tokens[at - 1], '.', '?.') ? tokens[at].text : '';

/** Whether a value ends at an index, so that `(` would call it and `/` would divide it. */
export function endsValue(tokens: Tokens, at: number): boolean {
  const token = tokens[at];
  if (!token || token.kind === 'mark') return isMark(token, '++', '--');
  if (token.kind === 'group') return token.text !== '{' && !CONDITIONS.has(wordAt(tokens, at - 1));
  return !OPERATORS.has(wordAt(tokens, at)) && !CONDITIONS.has(wordAt(tokens, at));
}

/** The runs of tokens between marks. */
export function split(tokens: Tokens, ...marks: string[]): Tokens[] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isMark(token, ...marks)) runs.push([]);
    else runs.at(-1)!.push(token);
  }
  return runs;
}

/** The tokens of some source. It adds the semicolons that line ends stand for. */
export function tokensOf(source: string): Tokens {
  const open: Token[][] = [[]];
  /** The lists in `open` that are substitutions of a template. */
  const substitutions = new Set<Token[]>();
  let at = 0;

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  };
  const add = (kind: Token['kind'], text: string): Token[] => {
    const inner: Token[] = [];
    open.at(-1)!.push({ kind, text, inner });
    return inner;
  };

  while (at < source.length) {
    const isNewLine = take(PATTERNS.gap)?.includes('\n');
    const tokens = open.at(-1)!;
    const followsValue = endsValue(tokens, tokens.length - 1);
    const char = source[at];
    let text: string | undefined;

    if ((text = take(PATTERNS.name))) {
      const mayEnd = followsValue || isGroup(tokens.at(-1), '{');
      const goesOn = /^(const|let|var)$/.test(wordAt(tokens, tokens.length - 1));
      if (isNewLine && mayEnd && !goesOn) add('mark', ';');
      add('name', text);
    } else if ((text = take(PATTERNS.string))) {
      add('string', unescape(text.slice(1, -1)));
    } else if (char === '`' && (text = take(PATTERNS.template))) {
      if (text.endsWith('`')) add('string', unescape(text.slice(1, -1)));
      else substitutions.add(open[open.push(add('group', '`')) - 1]!);
    } else if (char === '}' && substitutions.has(tokens) && (text = take(PATTERNS.template))) {
      if (text.endsWith('`')) open.pop();
      else add('mark', ',');
    } else if ((text = take(PATTERNS.number) ?? (followsValue ? '' : take(PATTERNS.regex)))) {
      add('other', text);
    } else if ((text = take(PATTERNS.mark))) {
      if ('([{'.includes(text)) open.push(add('group', text));
      else if (!')]}'.includes(text)) add('mark', text);
      else if (open.length > 1) open.pop();
    }
  }
  return open[0]!;
}

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(\r\n|[^]))/g;
const LETTERS: Record<string, string> = {
  ...{ 0: '\0', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
  ...{ '\n': '', '\r\n': '' },
};

function unescape(text: string): string {
  return text.replace(
    ESCAPE,
    (whole, long?: string, four?: string, two?: string, char?: string) => {
      if (char !== undefined) return LETTERS[char] ?? char;
      const code = Number(`0x${long ?? four ?? two}`);
      // A tagged template may hold an escape that means nothing.
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}
