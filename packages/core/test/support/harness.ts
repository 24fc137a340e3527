import {
  createMachine,
  defineTree,
  type Machine,
  type MachineArgs,
  type MachineOptions,
  type Schema,
  type Tree,
  TreeStateError,
} from '@treestate/core';
import { createTestClock, type TestClock } from '@treestate/core/testing';
import { expect } from 'vitest';

export interface Rig<S extends Schema> {
  machine: Machine<S>;
  send: Machine<S>['send'];
  clock: TestClock;
  /** What reached the `onError` option. */
  errors: unknown[];
  /** The active states that have no children. */
  leaves(): string[];
}

type RigOptions<S extends Schema> = MachineOptions<S> & { clock?: TestClock };

/** A machine that has not started, on a test clock. */
export function create<S extends Schema>(tree: Tree<S>, options?: RigOptions<NoInfer<S>>): Rig<S> {
  const errors: unknown[] = [];
  const clock = options?.clock ?? createTestClock();
  const onError = (error: unknown) => void errors.push(error);
  const machine = createMachine(tree, ...([{ onError, ...options, clock }] as MachineArgs<S>));
  const leaves = () =>
    machine.snapshot.active.filter((name) => !tree.states.get(name)!.children.length);
  return { machine, send: machine.send, clock, errors, leaves };
}

export function start<S extends Schema>(tree: Tree<S>, options?: RigOptions<NoInfer<S>>): Rig<S> {
  const rig = create(tree, options);
  rig.machine.start();
  return rig;
}

/** Defines a tree as a JavaScript user can, with no help from the compiler. */
export const defineUnchecked = defineTree as (config: unknown) => Tree;

/** Makes callbacks that record their calls. */
export function createLog() {
  const lines: string[] = [];
  const add = (line: string): void => void lines.push(line);
  const note = (line: string) => () => add(line);
  return {
    add,
    note,
    hooks: (name: string) => ({ onEnter: note(`enter ${name}`), onExit: note(`exit ${name}`) }),
    resource: (name: string) => () => {
      add(`open ${name}`);
      return note(`close ${name}`);
    },
    /** The lines since the last call. */
    take: () => lines.splice(0),
  };
}

/** A promise that the test settles. */
export function createGate<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

/** Lets every promise that can make progress do so. */
export const flush = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const boom = new Error('boom');
export const explode = (): never => {
  throw boom;
};

export function thrownBy(action: () => unknown): TreeStateError {
  try {
    action();
  } catch (error) {
    if (error instanceof TreeStateError) return error;
    throw error;
  }
  return expect.unreachable('Expected a TreeStateError.');
}

/** Matches a `TreeStateError` by its code and, if given, its state. */
export const libraryError = (code: string, state?: string): unknown =>
  expect.objectContaining({ name: 'TreeStateError', code, ...(state && { state }) });
