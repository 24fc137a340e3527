import type { Checkpoint } from '../index.js';
import type { Draft } from './shape.js';
import { own } from './util.js';

/**
 * For `migrate`: a checkpoint with states renamed wherever it names them. Nested machines keep their
 * own names.
 *
 * @example
 * load(checkout, text, { migrate: (saved) => renameStates(saved, { basket: 'cart' }) });
 */
export function renameStates(
  checkpoint: Checkpoint,
  names: Readonly<Record<string, string>>,
): Checkpoint {
  const rename = (name: string): string => own(names, name) ?? name;
  const rekey = <T>(table: Readonly<Record<string, T>>, change = (value: T) => value) =>
    Object.fromEntries(Object.entries(table).map(([name, value]) => [rename(name), change(value)]));

  const { work } = checkpoint as Draft;
  return {
    ...checkpoint,
    ...(work && { work: rekey(work) }),
    active: checkpoint.active.map(rename),
    data: rekey(checkpoint.data),
    history: rekey(checkpoint.history, (memory) => memory.map(rename)),
    timers: checkpoint.timers.map((timer) => ({ ...timer, state: rename(timer.state) })),
    ...(checkpoint.unstarted && {
      unstarted: checkpoint.unstarted.map((work) => ({ ...work, state: rename(work.state) })),
    }),
    children: rekey(checkpoint.children),
  };
}
