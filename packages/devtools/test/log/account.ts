import { createMachine, type Machine } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { createLogger, type LoggerOptions } from '@treestate/devtools';
import { looseTree } from '../trees.js';

interface Context {
  message: { type: string; [field: string]: unknown };
  update(state: string, change: (old: object) => unknown): void;
}

const account = looseTree({
  id: 'account',
  states: {
    signedOut: {
      data: { email: '' },
      on: {
        edit: ({ message: { type: _, ...fields }, update }: Context) =>
          update('signedOut', (old) => ({ ...old, ...fields })),
        never: { when: () => false, to: 'signedIn' },
        crash: ({ message }: Context) => {
          throw message.thrown ?? new TypeError('no network');
        },
        submit: 'signedIn',
      },
    },
    signedIn: { data: { name: 'Ada' }, after: { delay: 5000, to: 'closed' } },
    closed: { final: true },
  },
});

export interface Session {
  readonly lines: string[];
  readonly machine: Machine;
  send(type: string, fields?: object): string | undefined;
  advance(ms: number): unknown;
}

/** A started machine with a logger. `send` returns the line that the message caused, if any. */
export function logged(options: LoggerOptions = {}): Session {
  const lines: string[] = [];
  const clock = createTestClock();
  const write = (line: string): unknown => lines.push(line.replace(/ {2}[\d.]+ms$/, '  0ms'));
  const observers = [createLogger({ write, ...options })];
  const machine = createMachine(account, { clock, observers, onError: () => {} }).start();
  const send = (type: string, fields?: object): string | undefined => {
    const at = lines.length;
    machine.send({ type, ...fields });
    return lines[at];
  };
  return { lines, machine, send, advance: (ms) => clock.advance(ms) };
}
