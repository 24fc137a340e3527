// The wording that error messages share.

/** Quotes a user's text, so that it cannot pass for part of the message around it. */
export const quote = (text: unknown): string => JSON.stringify(String(text));

/** The end of a message about an unknown word: the word and, if there is one, its near spelling. */
export function misspelt(word: unknown, known: Iterable<string>): string {
  const meant = nearSpelling(String(word), known);
  return `${quote(word)}.${meant === undefined ? '' : ` Did you mean ${quote(meant)}?`}`;
}

const MAX_EDITS = 2;
const LETTERS_AN_EDIT = 4;
const MAX_LENGTH = 200;

/**
 * The known word that differs only in case, or by a slip for every few letters. If two are as near,
 * or only in their numbers, there is none: a wrong hint is worse than no hint.
 */
function nearSpelling(word: string, known: Iterable<string>): string | undefined {
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  const typed = word.toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const longer = Math.max(word.length, candidate.length);
    const allowed = Math.min(MAX_EDITS, Math.floor(longer / LETTERS_AN_EDIT));
    const isFar = Math.abs(word.length - candidate.length) > allowed || longer > MAX_LENGTH;
    if (isFar || (digitsOf(word) && digitsOf(word) !== digitsOf(candidate))) continue;
    const edits = editDistance(typed, candidate.toLowerCase());
    // Swapping two letters of a short word is a slip, though changing one makes another word.
    const isSwap = longer > 2 && edits === 1 && sorted(typed) === sorted(candidate.toLowerCase());
    if ((edits > allowed && !isSwap) || edits > least || isOpposite(typed, candidate.toLowerCase()))
      continue;
    nearest = edits < least ? candidate : undefined;
    least = edits;
  }
  return nearest;
}

const sorted = (text: string): string => [...text].sort().join('');

/** `unlocked` is two letters from `locked`, and no misspelling of it. */
const isOpposite = (a: string, b: string): boolean =>
  ['un', 'in', 'de', 're'].some((prefix) => a === prefix + b || b === prefix + a);

/** How many letters must be added, removed, changed or swapped with the next. */
function editDistance(a: string, b: string): number {
  const rows = [[...Array(b.length + 1).keys()]];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        row[j - 1]! + 1,
        rows[i - 1]![j]! + 1,
        rows[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
  }
  return rows[a.length]![b.length]!;
}
