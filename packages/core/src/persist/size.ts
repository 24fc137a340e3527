import { TreeStateError } from '../index.js';

const MAX_BYTES = 64 * 2 ** 20;

/** Refuses a save that is known to need at least so many bytes. */
export function checkLength(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new TreeStateError('SAVE_TOO_LARGE', 'The save is over 64 MB. Omit its largest data.');
}

export function checkSize(text: string): void {
  checkLength(text.length);
  // A UTF-16 unit is one to three bytes of UTF-8, so most texts need no counting.
  if (text.length * 3 > MAX_BYTES) checkLength(bytesOf(text));
}

/** Counted by hand, because Jest's jsdom has no `TextEncoder`. */
function bytesOf(text: string): number {
  let bytes = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    if (point > 0xffff) at++;
  }
  return bytes;
}
