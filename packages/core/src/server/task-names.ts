import type { Machine } from '../index.js';

interface Task {
  readonly machine: Machine;
  readonly state: string;
  readonly index?: number;
}

/** Names a task by where it is, so that the name is the same in every worker. */
export const nameOfTask = ({ machine, state, index = 0 }: Task): string =>
  JSON.stringify([...pathOf(machine), state, index]);

const pathOf = ({ owner }: Machine): unknown[] =>
  owner ? [...pathOf(owner.machine), owner.state, owner.key] : [];
