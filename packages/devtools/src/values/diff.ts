import { type Entry, inspect, type Inspection, peek, REDACTED } from './inspect.js';
import type { Path } from './path.js';
import type { Place } from './redact.js';

/**
 * One difference. `before` and `after` are the values themselves, or `REDACTED`: show them with
 * `preview` or `toPlain`, given this `path`, so that what is hidden inside them stays hidden.
 */
export interface Change {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly path: Path;
  readonly before?: unknown;
  readonly after?: unknown;
}

export interface Diff {
  readonly changes: readonly Change[];
  /** There are more changes than the limit. */
  readonly more: boolean;
}

export interface DiffOptions extends Place {
  /** The most changes to list. Default: 20. */
  readonly limit?: number;
}

const MAX_DEPTH = 12;
/** Entries that one diff may pair up. Past this, a collection counts as changed as a whole. */
const MAX_ENTRIES = 5000;
/** Items that one diff may skip at the ends of arrays, which is much cheaper than pairing them. */
const MAX_SKIPPED = 200_000;

/** How two values differ. Its work is bounded, and it skips the parts that they share. */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Diff {
  const { limit = 20, hides } = options;
  const changes: Change[] = [];
  const open: unknown[] = [];
  let entriesLeft = MAX_ENTRIES;
  let skipsLeft = MAX_SKIPPED;

  const note = (kind: Change['kind'], path: Path, sides: Partial<Change>): void => {
    if (changes.length > limit) return;
    const hidden = Object.values(sides).some((value) => hides?.(path, value));
    const shown = Object.entries(sides).map(([side, value]) => [side, hidden ? REDACTED : value]);
    changes.push({ kind, path, ...Object.fromEntries(shown) });
  };

  /** The ends that two arrays share are left out, so that one insertion is one change. */
  const unsharedRange = (a: object, b: object, sizeA: number, sizeB: number): [number, number] => {
    const most = Math.min(sizeA, sizeB);
    const same = (i: number, j: number): boolean =>
      skipsLeft-- > 0 && Object.is(peek(a, i), peek(b, j));
    let head = 0;
    let tail = 0;
    while (head < most && same(head, head)) head++;
    while (head + tail < most && same(sizeA - tail - 1, sizeB - tail - 1)) tail++;
    return [head, tail];
  };

  const compare = (before: unknown, after: unknown, path: Path): void => {
    if (Object.is(before, after) || changes.length > limit) return;
    const whole = (): void => note('changed', path, { before, after });
    if (hides?.(path, before) || hides?.(path, after)) return whole();
    const [a, b] = [inspect(before), inspect(after)];
    if (a.kind === 'opaque' && isSameDate(before, after)) return;
    if (!areAlike(a, b) || open.length >= MAX_DEPTH) return whole();
    // A cycle leads back to a pair that is being compared already.
    if (open.includes(before)) return;

    const [head, tail] =
      a.kind === 'array'
        ? unsharedRange(before as object, after as object, a.size, b.size)
        : [0, 0];
    const [countA, countB] = [a.size - head - tail, b.size - head - tail];
    if (Math.max(countA, countB) > entriesLeft) return whole();
    entriesLeft -= Math.max(countA, countB);

    open.push(before);
    pair(a.entries(head, countA), b.entries(head, countB), path, a.kind === 'set');
    open.pop();
  };

  const pair = (olds: Entry[], news: Entry[], path: Path, byValue: boolean): void => {
    const identity = (entry: Entry): unknown => entry[byValue ? 1 : 0];
    const unpaired = new Map(olds.map((entry) => [identity(entry), entry]));
    for (const entry of news) {
      const [key, after] = entry;
      const old = unpaired.get(identity(entry));
      unpaired.delete(identity(entry));
      if (old) compare(old[1], after, [...path, key]);
      else note('added', [...path, key], { after });
    }
    for (const [key, before] of unpaired.values()) note('removed', [...path, key], { before });
  };

  compare(before, after, options.path ?? []);
  return { changes: changes.slice(0, limit), more: changes.length > limit };
}

/** Whether comparing their entries tells the whole difference. */
function areAlike(a: Inspection, b: Inspection): boolean {
  if (a.kind !== b.kind || a.kind === 'primitive' || a.kind === 'opaque') return false;
  // An instance with no entries keeps its state in private fields.
  if (a.kind === 'object' && a.text && !a.size) return false;
  return a.text === b.text || (a.kind !== 'object' && a.kind !== 'error');
}

function isSameDate(a: unknown, b: unknown): boolean {
  try {
    return Object.is(Date.prototype.getTime.call(a), Date.prototype.getTime.call(b));
  } catch {
    return false;
  }
}
