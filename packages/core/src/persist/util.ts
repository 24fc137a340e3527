import { misspelt, quote as quoteWhole } from '../base/text.js';
import { type StateInfo, type Tree, TreeStateError } from '../index.js';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A state may be called `constructor`, so a table by state name is never read directly. */
export const own = <T>(
  table: Readonly<Record<string, T>> | undefined,
  name: string,
): T | undefined => (table && Object.hasOwn(table, name) ? table[name] : undefined);

export const mapValues = <T, U>(
  table: Readonly<Record<string, T>>,
  change: (value: T, name: string) => U,
): Record<string, U> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value, name)]));

const MAX_QUOTED = 200;

/** Text from a save may be of any length, and must not pass for part of the message around it. */
export const clip = (text: string): string =>
  text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;

export const quote = (text: unknown): string => quoteWhole(clip(String(text)));

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? quote(error.message) : 'it threw';

export const holdsData = (state: StateInfo): boolean => 'data' in state.config;

export const lineage = (state: StateInfo | undefined): StateInfo[] =>
  state ? [state, ...lineage(state.parent)] : [];

/** Looks up a state that a save or an option names. */
export function stateOf(tree: Tree, name: string, where: string, fix: string): StateInfo {
  const found = tree.states.get(name);
  if (found) return found;
  const state = clip(name);
  const problem = `unknown state in ${where}: ${misspelt(state, tree.states.keys())} ${fix}`;
  throw new TreeStateError('UNKNOWN_STATE', problem, { state });
}
