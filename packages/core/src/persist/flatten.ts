// devalue's own writer takes ten times the memory of its text, and cannot be stopped at a limit.
import { escaped } from './format.js';
import { checkLength } from './size.js';
import { formOf, Unfit } from './value-forms.js';

/** The values that need no place in the table. */
const CONSTANTS = new Map<unknown, number>([
  [undefined, -1],
  [NaN, -3],
  [Infinity, -4],
  [-Infinity, -5],
]);
const NEGATIVE_ZERO = -6;

/** A `Map` that grows needs room for itself three times over, so a full one is followed by another. */
const MAX_IN_MAP = 2 ** 20;

/** Joined text takes far less memory than its pieces. */
const MAX_PIECES = 4096;

/** Reading is recursive, and runs out of stack a little deeper than this. */
const MAX_DEPTH = 1800;

/** Writes a list of texts, one for each distinct value, which refer to each other by position. */
export function flatten(root: readonly unknown[]): string {
  const texts: (string | number)[] = [];
  const positions = [new Map(CONSTANTS)];
  /** What the save needs at least. The table is a string there, so each quote takes two bytes. */
  let length = 0;

  function place(value: unknown, depth: number): number {
    if (Object.is(value, -0)) return NEGATIVE_ZERO;
    for (const each of positions) {
      const known = each.get(value);
      if (known !== undefined) return known;
    }
    const position = texts.push('') - 1;
    if (positions[0]!.size >= MAX_IN_MAP) positions.unshift(new Map());
    positions[0]!.set(value, position);

    const form = formOf(value);
    if (typeof form !== 'object') {
      texts[position] = form;
      checkLength((length += `${form}`.length + (typeof value === 'string' ? 3 : 1)));
      return position;
    }

    if (depth > MAX_DEPTH) throw new Unfit(`it is nested over ${MAX_DEPTH} deep`);
    const pieces = [form.isRecord ? '{' : '[', form.head ?? ''];
    const joined: string[] = [];
    let index = 0;
    length += 3;
    try {
      for (const member of form.members) {
        const comma = index || form.head ? ',' : '';
        const piece = comma + (form.labelOf?.(index) ?? '') + place(member, depth + 1);
        checkLength((length += piece.length + (form.isRecord ? 2 : 0)));
        if (pieces.push(piece) >= MAX_PIECES) joined.push(pieces.splice(0).join(''));
        index++;
      }
    } catch (error) {
      if (error instanceof Unfit) error.path = (form.stepTo?.(index) ?? '') + error.path;
      throw error;
    }
    pieces.push(form.isRecord ? '}' : ']');
    texts[position] = joined.join('') + pieces.join('');
    return position;
  }

  place(root, 0);
  positions.length = 0;
  return escaped(`[${texts.join()}]`);
}
