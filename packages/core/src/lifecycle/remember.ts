// Notes what a record holds, so that a failed event can put it back.
import { isFunction, isObject, isPromise } from '../base/values.js';

type Row = Record<string, unknown>;
type Restore = () => void;

/** Getters that give a promise, as a lazy relation does. To read one again could run a query. */
const lazyGetters = /* @__PURE__ */ new WeakSet<object>();

/**
 * Covers own fields, accessors that have a setter, and the fields named in `also`. If a setter
 * throws, the rest is put back before the error is passed on.
 */
export function remember(record: object, also: readonly string[]): Restore {
  const row = record as Row;
  const columns = columnsOf(row);
  const raw = [rememberFields(row, also), ...storesOf(row, columns).map((s) => rememberFields(s))];
  const restoreMarks = rememberMarks(row);

  return () => {
    // Stores come first, as a setter may refuse a value, or change it, as one that hashes does.
    for (const restore of raw) restore();
    const errors: unknown[] = [];
    for (const [name, value] of columns) {
      try {
        if (!Object.is(row[name], value)) row[name] = value;
      } catch (error) {
        errors.push(error);
      }
    }
    // A getter that makes a new object each time always seems changed, so its setter has just run.
    for (const restore of raw) restore();
    restoreMarks?.();
    if (errors.length) throw errors[0];
  };
}

function rememberFields(row: Row, also: readonly string[] = []): Restore {
  const fields = [...Object.keys(row), ...also.filter((field) => field in row)];
  const before = new Map(fields.map((field) => [field, row[field]]));
  return () => {
    for (const field of Object.keys(row)) {
      if (!before.has(field)) Reflect.deleteProperty(row, field);
    }
    for (const [field, value] of before) {
      if (!Object.is(row[field], value)) Reflect.set(row, field, value);
    }
  };
}

/** The values of the accessors, own or inherited, that can be both read and set. */
function columnsOf(row: Row): Map<string, unknown> {
  const columns = new Map<string, unknown>();
  const seen = new Set(['__proto__']);
  for (let owner = row; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const { get, set } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      if (!get || !set || lazyGetters.has(get)) continue;
      try {
        const value = row[name];
        if (!isPromise(value)) columns.set(name, value);
        else lazyGetters.add(get);
        if (value instanceof Promise) value.catch(() => {});
      } catch {
        // A column that was not loaded may throw when read. It has no value to put back.
      }
    }
  }
  return columns;
}

/**
 * The plain objects in which a model keeps its columns, such as Sequelize's `dataValues` and
 * Mongoose's `_doc`, and those inside them, which hold Mongoose's nested paths.
 */
function storesOf(row: Row, columns: ReadonlyMap<string, unknown>): Row[] {
  if (!columns.size) return [];
  const hasColumn = (store: Row): boolean => Object.keys(store).some((key) => columns.has(key));
  const stores = new Set(plainObjectsIn(row).filter(hasColumn));
  for (const store of stores) for (const inner of plainObjectsIn(store)) stores.add(inner);
  return [...stores];
}

function plainObjectsIn(owner: object): Row[] {
  return Reflect.ownKeys(owner)
    .map((key): unknown => Object.getOwnPropertyDescriptor(owner, key)?.value)
    .filter((value): value is Row => {
      return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
    });
}

/**
 * Mongoose and Sequelize save only the columns that they have marked as changed. A mark left by a
 * failed event would write a stale status, and one cleared by a rolled-back save would lose a change.
 */
function rememberMarks(row: Row): Restore | undefined {
  const call = (method: string, ...args: unknown[]): unknown =>
    (row[method] as (...args: unknown[]) => unknown)(...args);

  if ('$restoreModifiedPathsSnapshot' in row) {
    const marks = call('$createModifiedPathsSnapshot');
    // The snapshot leaves out the values last saved, and to set one of those clears its mark.
    const tracker = row.$__ as { savedState?: object } | undefined;
    const savedState = tracker?.savedState && { ...tracker.savedState };
    return () => {
      call('$restoreModifiedPathsSnapshot', marks);
      if (tracker?.savedState) tracker.savedState = { ...savedState };
    };
  }
  if ('dataValues' in row && isFunction(row.changed)) {
    const changed = (): string[] => (call('changed') || []) as string[];
    const marks = changed();
    return () => {
      for (const column of changed()) call('changed', column, false);
      for (const column of marks) call('changed', column, true);
    };
  }
  return undefined;
}
