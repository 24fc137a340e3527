import { defineTree, nested, type SchemaOf } from '@treestate/core';

/** Counts in the root's data. `note` changes the snapshot, and leaves the count alone. */
export const counter = defineTree<{
  messages: { type: 'add' } | { type: 'note'; text: string } | { type: 'edit' } | { type: 'close' };
  data: { root: { count: number }; open: string[]; editing: { title: string; saved: boolean } };
}>()({
  id: 'counter',
  data: { count: 0 },
  on: { add: ({ update }) => update('root', ({ count }) => ({ count: count + 1 })) },
  states: {
    open: {
      data: [],
      on: { note: ({ message, update }) => update('open', (notes) => [...notes, message.text]) },
      states: {
        viewing: { on: { edit: 'editing' } },
        editing: { data: { title: 'Untitled', saved: false }, on: { close: 'viewing' } },
      },
    },
  },
});
export type Counter = SchemaOf<typeof counter>;

/** A tree whose first state holds every kind of resource, and a record of what it has done. */
export function createConnection() {
  const log: string[] = [];
  const tree = defineTree({
    states: {
      connected: {
        onEnter: () => void log.push('enter'),
        onExit: () => void log.push('exit'),
        effect() {
          log.push('open');
          return () => void log.push('close');
        },
        task() {
          log.push('task');
          return new Promise<void>(() => {});
        },
        after: { delay: 1000, to: 'timedOut' },
        on: { leave: 'left' },
      },
      left: {},
      timedOut: {},
    },
  });
  return { tree, log };
}
export const STARTED = ['enter', 'open', 'task'];
export const STOPPED = [...STARTED, 'exit', 'close'];

/** A clock that never fires, and knows how many timers are armed. */
export function createWatchedClock() {
  const armed = new Set<unknown>();
  return {
    armed,
    now: () => 0,
    setTimeout(callback: () => void) {
      armed.add(callback);
      return callback;
    },
    clearTimeout: (handle: unknown) => void armed.delete(handle),
  };
}

interface Greeter {
  messages: { type: 'greet' } | { type: 'greetInside' } | { type: 'fail' };
  deps: { greet: (from: string) => void };
}

const inside = defineTree<Greeter>()({
  on: { greetInside: ({ deps }) => deps.greet('child') },
  states: { waiting: {} },
});

/** Calls its dependency, itself or from a nested machine. */
export const greeter = defineTree<Greeter>()({
  states: {
    ready: {
      machine: nested(inside),
      on: {
        greet: ({ deps }) => deps.greet('parent'),
        fail() {
          throw new Error('No greeting');
        },
      },
    },
  },
});

/** Leaves its first state as soon as it starts. */
export const redirect = defineTree({ states: { deciding: { always: 'home' }, home: {} } });

/** Holds a counter while it is open. */
export const drawer = defineTree<{
  messages: { type: 'toggle' };
  children: { open: typeof counter };
}>()({
  states: {
    shut: { on: { toggle: 'open' } },
    open: { machine: nested(counter), on: { toggle: 'shut' } },
  },
});
