/** The state that is an event's regular past tense: `stopped` for `stop`, `signedOut` for `signOut`. */
export function pastTenseOf(event: string, states: readonly string[]): string | undefined {
  const verb = /^.[a-z]*/.exec(event)?.[0] ?? '';
  const rest = event.slice(verb.length);
  const candidates = [...spellings(event), ...spellings(verb).map((past) => past + rest)];
  return candidates.find((candidate) => states.includes(candidate));
}

/** Spelling alone cannot tell `stopped` from `opened`, so the declared states decide. */
function spellings(verb: string): string[] {
  if (verb.endsWith('e')) return [`${verb}d`];
  if (/[^aeiou]y$/.test(verb)) return [`${verb.slice(0, -1)}ied`];
  return [`${verb}${verb.slice(-1)}ed`, `${verb}ed`];
}
