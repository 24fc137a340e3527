import { quote } from './text.js';

const MAX_LENGTH = 200;

/** ` Did you mean "…"?` if a known word is a near spelling, or else nothing. */
export function hint(word: string, known: Iterable<string>): string {
  const meant = nearSpelling(word, known);
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}

/**
 * The one known word that differs only by letter case, leading dashes or a slip. A wrong hint is
 * worse than none, so there is none between two that are as near.
 */
export function nearSpelling(word: string, known: Iterable<string>): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const bare = (text: string): string => text.toLowerCase().replace(/^-+/, '');
  const [nearest, next] = [...known]
    .filter((candidate) => candidate !== word)
    .map((candidate) => ({ candidate, edits: distance(bare(word), bare(candidate)) }))
    .filter(({ edits }) => edits < Infinity)
    .sort((a, b) => a.edits - b.edits);
  return nearest?.edits === next?.edits ? undefined : nearest?.candidate;
}

/** `Infinity` for another word altogether, such as `step2` for `step1` or `unlock` for `lock`. */
function distance(typed: string, meant: string): number {
  const [shorter, longer] = typed.length < meant.length ? [typed, meant] : [meant, typed];
  const isOpposite =
    longer.endsWith(shorter) && /^(un|in|de|re)$/.test(longer.slice(0, -shorter.length));
  if (isOpposite || typed.replace(/\D/g, '') !== meant.replace(/\D/g, '')) return Infinity;
  // Any two short words are a few edits apart.
  return slips([...typed], [...meant], longer.length < 3 ? 0 : longer.length < 8 ? 1 : 2);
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
