// The wording that error messages share.

/** Quotes a user's text, so that it cannot pass for part of the message around it. */
export const quote = (text: unknown): string => JSON.stringify(String(text));

/** The end of a message about a misspelling: the word, and the nearest of the known ones. */
export function misspelt(word: unknown, known: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const edits = editDistance(String(word), candidate);
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return `${quote(word)}. Did you mean ${quote(nearest)}?`;
}

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    let left = i;
    row = row.map((above, j, previous) => {
      const replace = j ? previous[j - 1]! + Number(a[i] !== b[j - 1]) : Infinity;
      return (left = Math.min(above + 1, left + 1, replace));
    });
  }
  return row[b.length]!;
}
