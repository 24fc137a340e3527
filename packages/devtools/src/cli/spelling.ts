import { quote } from '../values/index.js';

/** ` Did you mean "…"?` if a known word differs only by letter case or a slip, or else nothing. */
export function hint(word: string, known: readonly string[]): string {
  const bare = (text: string): string[] => [...text.toLowerCase().replace(/^-+/, '')];
  const typed = bare(word);
  const near = known
    .map((candidate) => {
      const meant = bare(candidate);
      // Any two short words are a few edits apart.
      const length = Math.max(typed.length, meant.length);
      const allowed = length < 3 ? 0 : length < 7 ? 1 : 2;
      return { candidate, edits: slips(typed, meant, allowed) };
    })
    .filter(({ candidate, edits }) => candidate !== word && edits < Infinity)
    .sort((a, b) => a.edits - b.edits);
  return near[0] ? ` Did you mean ${quote(near[0].candidate)}?` : '';
}

/** How many letters were added, dropped, changed or swapped, or `Infinity` if more than `most`. */
function slips(typed: readonly string[], meant: readonly string[], most: number): number {
  let same = 0;
  while (same < typed.length && typed[same] === meant[same]) same++;
  if (same === typed.length && same === meant.length) return 0;
  if (!most) return Infinity;

  const after = (ofTyped: number, ofMeant: number): number =>
    1 + slips(typed.slice(same + ofTyped), meant.slice(same + ofMeant), most - 1);
  const isSwap = typed[same] === meant[same + 1] && typed[same + 1] === meant[same];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}
