// Errors as values. An error's stack is left out: it is long, and tells of the program's files.

const CLASSES = [
  'AggregateError',
  'DOMException',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
];

type Members = Record<string, unknown>;

/** What stands for an error in the table of values. */
interface ErrorParts {
  /** The built-in class that it belongs to. */
  kind: string;
  /** The standard members that a spread would not copy. */
  $hidden: Members;
  $fields: Members;
}

/** Takes the steps into an error's parts out of a path, since the error itself has none such. */
export const withoutParts = (path: string): string => path.replace(/\.\$(hidden|fields)\b/g, '');

const classNamed = (name: string): ErrorConstructor | undefined =>
  (globalThis as unknown as Record<string, ErrorConstructor | undefined>)[name];

/** An error from another realm, such as a frame, is no instance of this one's classes. */
export const isError = (value: object, tag: string): value is Error =>
  value instanceof Error || tag === 'Error' || tag === 'DOMException';

export function partsOf(error: Error): ErrorParts {
  const lineage: unknown[] = [];
  for (let each = error; (each = Object.getPrototypeOf(each));)
    lineage.push(each.constructor?.name);
  const fields = Object.entries(error).filter(([key]) => key !== 'stack');
  const hidden = ['name', 'message', 'cause', 'errors']
    .filter((key) => key in error && !fields.some(([field]) => field === key))
    .map((key) => [key, Reflect.get(error, key)]);
  return {
    kind: CLASSES.find((name) => lineage.includes(name)) ?? 'Error',
    $hidden: Object.fromEntries(hidden),
    $fields: Object.fromEntries(fields),
  };
}

/**
 * Makes errors in two goes, since an error may be part of a cycle: `create` is given parts that may
 * be only half read, and `complete` is for when all are whole.
 */
export function errorMaker(): { create(parts: ErrorParts): Error; complete(): void } {
  const errors = new Map<ErrorParts, Error>();
  return {
    create(parts) {
      if (!errors.has(parts)) errors.set(parts, blank(parts));
      return errors.get(parts)!;
    },
    complete: () => errors.forEach(fill),
  };
}

function blank({ kind, $hidden }: ErrorParts): Error {
  const Class = (CLASSES.includes(kind) && classNamed(kind)) || Error;
  if (Class.name === 'AggregateError') return new AggregateError([]);
  if (Class.name !== 'DOMException') return new Class();
  // Its `code` follows from the name that it is made with.
  return new DOMException($hidden?.message as string, $hidden?.name as string);
}

function fill(error: Error, { $hidden, $fields }: ErrorParts): void {
  const define = (key: string, value: unknown, enumerable: boolean): unknown =>
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  for (const [key, value] of Object.entries($hidden)) {
    if (!(key in error) || Reflect.get(error, key) !== value) define(key, value, false);
  }
  for (const [key, value] of Object.entries($fields)) define(key, value, true);
  // The stack that it was made with would point at `load`.
  const heading = [error.name, error.message].filter((part) => part && typeof part === 'string');
  define('stack', heading.join(': '), false);
}
