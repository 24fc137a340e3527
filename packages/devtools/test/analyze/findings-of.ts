import { analyze } from '@treestate/devtools';
import { looseTree } from '../trees.js';

export const end = { final: true };
export const maybe = (): boolean => true;

/** The problems of a definition, then its unknowns with a question mark. */
export function findingsOf(config: object): string[] {
  const { problems, unknowns } = analyze(looseTree(config));
  return [
    ...problems.map(({ kind, state }) => `${kind} ${state}`),
    ...unknowns.map(({ kind, state }) => `${kind} ${state}?`),
  ];
}
