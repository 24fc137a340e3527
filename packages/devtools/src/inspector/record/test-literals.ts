import { inspect, type Path, quote, type Redactor } from '../../values/index.js';

const MAX_DEPTH = 40;
const MAX_VALUES = 200_000;
const WIDTH = 80;
const HIDDEN = "'[redacted]'";

export const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export const stringOf = (text: string): string =>
  `'${quote(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;

function keyOf(key: string): string {
  if (key === '__proto__') return `[${stringOf(key)}]`;
  return isName(key) ? key : stringOf(key);
}

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');

function listIn([open, close]: '[]' | '{}', items: readonly string[]): string {
  const pad = open === '{' && items.length ? ' ' : '';
  const line = `${open}${pad}${items.join(', ')}${pad}${close}`;
  if (line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${items.map((item) => `${indent(item)},\n`).join('')}${close}`;
}

export const objectOf = (fields: readonly (readonly [string, string])[]): string =>
  listIn(
    '{}',
    fields.map(([key, code]) => `${keyOf(key)}: ${code}`),
  );

export const arrayOf = (items: readonly string[]): string => listIn('[]', items);

/** Writes an app's values as code that makes them again. It runs none of their getters. */
export class Literals {
  /** The app's own classes, which the code needs imported. */
  readonly classes: Set<string> = new Set();
  hasHidden = false;
  /** Something had no form as code, such as a function, and became `undefined`. */
  hasGaps = false;
  readonly #hides: Redactor | undefined;
  readonly #above: unknown[] = [];
  #count = 0;

  constructor(hides: Redactor | undefined) {
    this.#hides = hides;
  }

  /** What has no path, such as a state's name, is never hidden. */
  hides(path: Path, value: unknown): boolean {
    const isHidden = path.length > 0 && !!this.#hides?.(path, value);
    this.hasHidden ||= isHidden;
    return isHidden;
  }

  dataOf(state: string, value: unknown): string {
    return this.hides(['data'], { [state]: value }) ? HIDDEN : this.of(value, ['data', state]);
  }

  of(value: unknown, path: Path): string {
    if (++this.#count > MAX_VALUES) {
      throw new RangeError('These steps hold too much data for a test. Clear the timeline first.');
    }
    // That a field is still empty is no secret, and guards often depend on it.
    if (value !== '' && this.hides(path, value)) return HIDDEN;
    if (typeof value === 'string') return stringOf(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function' || typeof value === 'symbol') return this.#gap();
    if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
    if (this.#above.includes(value) || this.#above.length > MAX_DEPTH) return this.#gap();

    this.#above.push(value);
    try {
      return this.#object(value, path);
    } finally {
      this.#above.pop();
    }
  }

  #object(value: object, path: Path): string {
    const { kind, size, entries } = inspect(value);
    if (kind === 'opaque') return this.#opaque(value);
    const all = entries(0, Math.min(size, MAX_VALUES + 1));
    const items = all.map(([key, item]) => this.of(item, path.length ? [...path, key] : path));
    const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;

    if (kind === 'set') return `new Set(${arrayOf(items)})`;
    if (kind === 'map') {
      // A key that is an object could hold secrets that no path leads to.
      const keys = [...(value as Map<unknown, unknown>).keys()].map((key) =>
        Object(key) === key ? this.#gap() : this.of(key, []),
      );
      return `new Map(${arrayOf(items.map((item, i) => arrayOf([keys[i]!, item])))})`;
    }
    if (kind === 'array') {
      if (Array.isArray(value)) return arrayOf(items);
      return `new ${Object.prototype.toString.call(value).slice(8, -1)}(${arrayOf(items)})`;
    }

    const fields = objectOf(all.map(([key], i) => [`${key}`, items[i]!]));
    const isNamed = typeof name === 'string' && isName(name) && name !== 'Object';
    const isOwn = isNamed && !(name in globalThis);
    let code = fields;
    if (kind === 'error') {
      const { name: called, message } = value as Error;
      const words = this.of(message, [...path, 'message']);
      const maker = isNamed && !isOwn ? name : 'Error';
      code = `new ${maker}(${words}${maker === 'DOMException' ? `, ${stringOf(called)}` : ''})`;
      if (maker === 'AggregateError') code = `new AggregateError([], ${words})`;
      if (size) code = `Object.assign(${code}, ${fields})`;
    }
    if (!isOwn) return code;
    this.classes.add(name);
    return `Object.setPrototypeOf(${code}, ${name}.prototype)`;
  }

  #opaque(value: object): string {
    try {
      const tag = Object.prototype.toString.call(value).slice(8, -1);
      if (tag === 'Date') return `new Date(${stringOf((value as Date).toJSON() ?? '')})`;
      if (tag === 'URL') return `new URL(${stringOf(String(value))})`;
      if (tag === 'RegExp') {
        const { source, flags } = value as RegExp;
        return `new RegExp(${stringOf(source)}, ${stringOf(flags)})`;
      }
      if (tag !== 'File') return this.#gap();
      const { size, name, type } = value as File;
      return `new File([new Uint8Array(${size})], ${stringOf(name)}, { type: ${stringOf(type)} })`;
    } catch {
      return this.#gap();
    }
  }

  #gap(): string {
    this.hasGaps = true;
    return 'undefined';
  }
}
