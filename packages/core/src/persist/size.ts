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
  if (text.length * 3 > MAX_BYTES) checkLength(new TextEncoder().encode(text).length);
}
