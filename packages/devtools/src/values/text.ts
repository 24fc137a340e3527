// Control characters, line and paragraph separators, the marks that reorder text, and halves of
// surrogate pairs. Joiners stay, since emoji and several scripts need them.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const SHORT_FORMS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out, as JSON would, the characters that could break a line or command a terminal. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => SHORT_FORMS[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** At most `length` code units, ending in `…` if some were cut. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, Math.max(0, length - 1)).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const quote = (text: string): string => printable(JSON.stringify(text));

/** A name as it was typed, or in quotes if part of it would otherwise be invisible. */
export function nameText(name: string): string {
  return name && name === name.trim() && name === printable(name) ? name : quote(name);
}

/** The first `most` items, and a count of the others. */
export function listText(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const isIdentifier = (text: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
