import {
  inspect,
  isExactCopy,
  isPlain,
  type Json,
  type Path,
  type Place,
  toPlain,
} from '../../values/index.js';

/** A copy of `value` with the part at `path` replaced. All else is shared, and nothing is mutated. */
export function replaced(value: unknown, path: Path, next: Json, place: Place): unknown {
  const { path: above = [], hides } = place;
  if (hides?.(above, value)) throw new RangeError('A hidden value cannot be edited.');
  if (!path.length) {
    if (!inspect(value).size || isExactCopy(value, toPlain(value, place))) return next;
    throw new RangeError(
      'This holds more than the panel can show as JSON. Edit its parts instead.',
    );
  }

  const [key, ...rest] = path as [string | number, ...Path];
  const inner = (old: unknown): unknown =>
    replaced(old, rest, next, { path: [...above, key], hides });
  if (value instanceof Map && value.has(key)) return new Map(value).set(key, inner(value.get(key)));
  const property = Object.getOwnPropertyDescriptor(Object(value), key);
  if (!property) throw new RangeError('The data has changed, and no longer has that part.');
  if (Array.isArray(value)) return Object.assign([...value], { [key]: inner(property.value) });
  // A copy of an instance would lose its private fields.
  if (!isPlain(value)) throw new RangeError('Only plain objects, arrays and maps can be edited.');
  return { ...(value as object), [key]: inner(property.value) };
}
