import { inspect } from './inspect.js';
import type { Path } from './path.js';
import type { Place } from './redact.js';
import { clip, isIdentifier, quote } from './text.js';

export interface PreviewOptions extends Place {
  /** The most characters to return. Default: 80. */
  readonly length?: number;
}

const MAX_DEPTH = 3;
/** The least room that an entry takes, with the comma and space after it. */
const ENTRY_WIDTH = 3;

/** Any value as one short, printable line: `{ id: 7, tags: ["a", "b", … 998 more] }`. */
export function preview(value: unknown, options: PreviewOptions = {}): string {
  const { length = 80, hides } = options;

  const show = (value: unknown, path: Path, room: number, above: unknown[]): string => {
    if (above.includes(value)) return '[circular]';
    const { kind, text, size, entries } = inspect(value, { path, hides });
    if (kind === 'primitive' && typeof value === 'string') {
      return quote(clip(value, Math.max(room - 2, 12)));
    }
    if (kind === 'primitive' || kind === 'opaque' || kind === 'error') return text;

    const parts: string[] = [];
    // The end is kept free for the brackets and the count of what is left out.
    let left = room - text.length - 16;
    const most = above.length < MAX_DEPTH ? Math.ceil(Math.max(left, 1) / ENTRY_WIDTH) : 0;
    for (const [key, item] of entries(0, most)) {
      const label = kind === 'object' || kind === 'map' ? `${keyText(key)}: ` : '';
      const part = label + show(item, [...path, key], left - label.length, [...above, value]);
      const isLast = parts.length === size - 1;
      if (parts.length && part.length > left + (isLast ? 12 : 0)) break;
      parts.push(part);
      left -= part.length + 2;
    }
    if (parts.length < size) parts.push(parts.length ? `… ${size - parts.length} more` : '…');

    const inside = parts.join(', ');
    const body = kind === 'array' ? `[${inside}]` : inside ? `{ ${inside} }` : '{}';
    return text ? `${text} ${body}` : body;
  };

  return clip(show(value, options.path ?? [], length, []), length);
}

function keyText(key: string | number): string {
  const text = clip(String(key), 40);
  return typeof key === 'number' || isIdentifier(text) ? text : quote(text);
}
