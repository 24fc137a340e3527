import { createMachine, type MachineOptions, type Sendable } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import type { User } from '../../src/api/contract.js';
import type { Account } from '../../src/trees/account-schema.js';
import { account } from '../../src/trees/account.js';

export type Script = Sendable<Account['messages']>[];

export const ada: User = { name: 'Ada', email: 'ada@example.com', idleSeconds: 30 };
export const password = 'analytical engine';

export const logIn: Script = [
  { type: 'setEmail', email: ada.email },
  { type: 'setPassword', password },
  'submit',
];

export const fillProfile: Script = [
  'register',
  { type: 'setName', name: ada.name },
  { type: 'setEmail', email: ada.email },
  'submit',
];

export const register: Script = [...fillProfile, { type: 'setPassword', password }, 'submit'];

interface Request {
  body: object;
  signal: AbortSignal;
  resolve: (user: User) => void;
  reject: (error: unknown) => void;
}

/** Dependencies whose requests stay open until the test settles them. */
export function fakeWorld() {
  const requests: Request[] = [];
  const watchers = new Set<() => void>();
  const request = (body: object, signal: AbortSignal) =>
    new Promise<User>((resolve, reject) => requests.push({ body, signal, resolve, reject }));

  const deps: Account['deps'] = {
    api: { logIn: request, register: request },
    watchActivity(listener) {
      watchers.add(listener);
      return () => watchers.delete(listener);
    },
  };
  return { deps, requests, watchers };
}

export function startAccount(script: Script, options: MachineOptions<Account> = {}, now = 0) {
  const world = fakeWorld();
  const clock = createTestClock(now);
  const errors: unknown[] = [];
  const onError = (error: unknown) => errors.push(error);
  const machine = createMachine(account, { ...options, deps: world.deps, clock, onError }).start();
  script.forEach((message) => machine.send(message));

  /** Settles the latest request. */
  async function answer(reply: User | Error) {
    const { resolve, reject } = world.requests.at(-1)!;
    if (reply instanceof Error) reject(reply);
    else resolve(reply);
    await clock.advanceAsync(0);
  }
  return { ...world, machine, clock, errors, answer };
}
