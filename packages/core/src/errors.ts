/** What the library throws and reports. Match on `code`: it is stable, and the wording is not. */
export class TreeStateError extends Error {
  declare readonly code: string;
  /** The state at fault, where there is one. */
  declare readonly state: string | undefined;

  constructor(code: string, message: string, options?: { state?: string; cause?: unknown }) {
    const state = options?.state;
    super(state === undefined ? message : `State ${quote(state)}: ${message}`, options);
    this.name = 'TreeStateError';
    this.code = code;
    this.state = state;
  }
}

export function fail(code: string, state: string | undefined, message: string): never {
  throw new TreeStateError(code, message, { state });
}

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
