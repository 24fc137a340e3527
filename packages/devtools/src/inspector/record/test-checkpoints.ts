import type { Checkpoint } from '@treestate/core';
import { leavesOf } from '../../graph/index.js';
import type { LiveRun } from './live-run.js';
import { arrayOf, type Literals, objectOf, stringOf } from './test-literals.js';

/** The code for a machine that is nested, under a key or not, in the one that `owner` is the code for. */
export const childOf = (owner: string, state: string, key: string | undefined): string =>
  `childOf(${owner}, ${stringOf(state)}${key === undefined ? '' : `, ${stringOf(key)}`})`;

export function machineOf({ parent, machine: { owner } }: LiveRun): string {
  return parent ? childOf(machineOf(parent), owner!.state, owner!.key) : 'machine';
}

/** The data of some states as code. */
export const dataCode = (data: object, literals: Literals): string =>
  objectOf(Object.entries(data).map(([state, value]) => [state, literals.dataOf(state, value)]));

/** The innermost active states of each machine in a checkpoint, by the code for that machine. */
export function statesIn(
  checkpoint: Checkpoint,
  tree: LiveRun['machine']['tree'],
  machine = 'machine',
): [machine: string, states: string[]][] {
  const { active, children } = checkpoint;
  const nested = Object.entries(children).flatMap(([state, list]) => {
    const inner = tree.states.get(state)!.config.machine!.tree;
    return list.flatMap((each) =>
      statesIn(each.checkpoint, inner, childOf(machine, state, each.key)),
    );
  });
  return [[machine, leavesOf(active, tree)], ...nested];
}

/** A checkpoint as code. Only the type of a nested one asks for the fields that say nothing. */
export function checkpointCode(
  checkpoint: Checkpoint,
  literals: Literals,
  isNested = false,
): string {
  const { status, active, data, history, timers, deferred, children } = checkpoint;
  const messageOf = (message: unknown): string => literals.of(message, ['message']);
  const timerList = timers.map(({ message, ...timer }) =>
    objectOf([
      ...Object.entries(timer).map(([key, value]) => [key, literals.of(value, [])] as const),
      ['message', `${messageOf(message)}${Object.keys(message).length > 1 ? ' as never' : ''}`],
    ]),
  );
  const nested = Object.entries(children).map(([state, list]): [string, string] => {
    const each = list.map(({ key, done, checkpoint: inner }) =>
      objectOf([
        ...(key === undefined ? [] : [['key', stringOf(key)] as const]),
        ['done', `${done}`],
        ['checkpoint', checkpointCode(inner, literals, true)],
      ]),
    );
    return [state, arrayOf(each)];
  });
  const namesOf = (names: readonly string[]): string => arrayOf(names.map(stringOf));
  const remembered = Object.entries(history).map(
    ([state, names]) => [state, namesOf(names)] as const,
  );

  const fields: [name: string, code: string, saysSomething: boolean][] = [
    ['status', stringOf(status), status !== 'running'],
    ['active', namesOf(active), true],
    ['data', dataCode(data, literals), Object.keys(data).length > 0],
    ['history', objectOf(remembered), remembered.length > 0],
    // Without this field, the states' timers would start afresh.
    ['timers', arrayOf(timerList), true],
    ['deferred', arrayOf(deferred.map(messageOf)), deferred.length > 0],
    ['children', objectOf(nested), nested.length > 0],
  ];
  const kept = fields.filter(([, , saysSomething]) => saysSomething || isNested);
  return objectOf(kept.map(([name, code]) => [name, code]));
}
