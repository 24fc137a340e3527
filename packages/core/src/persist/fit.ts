import { type StateInfo, type Tree, TreeStateError } from '../index.js';
import { isFinished } from './contradictions.js';
import type { Origin } from './format.js';
import type { Draft } from './shape.js';
import { lineage, quote, stateOf } from './util.js';
import { isNewer } from './versions.js';

// Whether a well-formed checkpoint could be that of a machine of a given tree.

const FIX = 'If the tree has changed, raise its version and give a migrate function.';

const misfit = (state: string, problem: string): TreeStateError =>
  new TreeStateError('BAD_CHECKPOINT', `${problem}. ${FIX}`, { state });

export function checkOrigin(tree: Tree, { id, version }: Origin): void {
  if (id !== tree.id) {
    const name = (id?: string): string => (id === undefined ? 'a tree with no id' : quote(id));
    const problem = `The save is of ${name(id)}, not of ${name(tree.id)}.`;
    throw new TreeStateError('OTHER_TREE', `${problem} Load it with the tree that saved it.`);
  }
  if (isNewer(version, tree.version)) {
    const current = tree.version === undefined ? 'has none' : `is at ${quote(tree.version)}`;
    const problem = `The save is of version ${quote(version)}, and the tree ${current}.`;
    throw new TreeStateError('NEWER_SAVE', `${problem} Load it with the newer tree.`);
  }
}

/**
 * An `exact` checkpoint is as a machine wrote it. One from `migrate` need not be: the engine fills
 * in the states that it leaves out, and passes over what it holds for inactive ones.
 */
export function checkFit(tree: Tree, draft: Draft, exact: boolean): void {
  const find = (name: string): StateInfo => stateOf(tree, name, 'the save', FIX);
  const active = together(draft.active.map(find));
  if (!active.size) throw misfit('root', 'the save has no active state');
  if (exact) checkComplete(active, new Set(draft.active));

  for (const [name, memory] of Object.entries(draft.history)) {
    const parent = find(name);
    const states = memory.map(find);
    const stray = states.find((state) => !lineage(state.parent).includes(parent));
    if (stray) throw misfit(stray.name, `the save has it in the history of ${quote(name)}`);
    together(states);
  }

  const owners = [...Object.keys(draft.data), ...Object.keys(draft.children)].map(find);
  const timerOwners = draft.timers.map(({ state }) => find(state));
  const idle = [...(exact ? owners : []), ...timerOwners].find((state) => !active.has(state));
  if (idle) throw misfit(idle.name, 'it is not active, but has data, a timer or a machine saved');

  for (const [name, machines] of Object.entries(draft.children)) {
    const { machine } = find(name).config;
    const keys = new Set(machines.map(({ key }) => key));
    const isOfItsKind = (key: string | undefined): boolean => machine?.each === (key !== undefined);
    if (keys.size < machines.length || ![...keys].every(isOfItsKind)) {
      throw misfit(name, 'the machines saved for it are not those that it nests');
    }
  }
}

/** For a save of the tree as it is now. An earlier release may have had other final states. */
export function checkStatus(tree: Tree, { status, active, work }: Draft): void {
  const finished = isFinished(tree, active);
  if (status === 'done' && !finished) throw misfit('root', 'the save is done, in no final state');
  // Format 1 could be written between a machine's last move and its end.
  if (status === 'running' && finished && work) {
    throw misfit('root', 'the save is running, but in a final state');
  }
}

/** Some states with their ancestors, if they can all be active at once. */
function together(states: readonly StateInfo[]): Set<StateInfo> {
  const all = new Set([...new Set(states)].flatMap((state) => lineage(state)));
  const chosen = new Map<StateInfo, StateInfo>();
  for (const state of all) {
    const { name, parent, config } = state;
    if (config.history) throw misfit(name, 'a history state cannot be active');
    if (!parent || parent.config.parallel) continue;
    const rival = chosen.get(parent);
    if (rival) throw misfit(name, `it cannot be active together with ${quote(rival.name)}`);
    chosen.set(parent, state);
  }
  return all;
}

/** A state that the engine filled in would be active without its entry hook or its timers. */
function checkComplete(active: ReadonlySet<StateInfo>, listed: ReadonlySet<string>): void {
  for (const { name, children, config } of active) {
    if (!listed.has(name)) throw misfit(name, 'the save has a child of it active, but not itself');
    const substates = children.filter((child) => !child.config.history);
    const missing = substates.filter((child) => !active.has(child));
    if (config.parallel && missing[0]) throw misfit(missing[0].name, 'the save lacks this region');
    if (missing[0] && missing.length === substates.length) {
      throw misfit(name, 'the save has none of its children active');
    }
  }
}
