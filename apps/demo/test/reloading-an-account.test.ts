import type { Machine } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { expect, test } from 'vitest';
import type { Account } from '../src/trees/account-schema.js';
import { account, SECRETS } from '../src/trees/account.js';
import { INTERRUPTED } from '../src/trees/problems.js';
import { ada, logIn, password, register, startAccount } from './support/account.js';

const saved = (machine: Machine<Account>) => save(machine, { omit: SECRETS });

async function reload(machine: Machine<Account>, now = 0) {
  const started = startAccount([], { from: load(account, saved(machine)) }, now);
  await started.clock.advanceAsync(0);
  return started;
}

test('a half-filled registration comes back without its password', async () => {
  const { machine } = await reload(startAccount(register.slice(0, -1)).machine);
  expect(machine.snapshot.state).toBe('choosing');
  expect(machine.snapshot.data).toEqual({ registration: ada, security: { password: '' } });
});

test.each([
  ['logging in', logIn],
  ['registering', register],
])('no save made while %s holds the password', (_, script) => {
  const { machine } = startAccount([]);
  for (const message of script) {
    machine.send(message);
    expect(saved(machine)).not.toContain(password);
  }
  expect(save(machine)).toContain(password);
});

test.each([
  ['login', logIn],
  ['registration', register],
] as const)('a %s request that was under way is not sent again', async (form, script) => {
  const { machine, requests } = await reload(startAccount(script).machine);
  expect(requests).toEqual([]);
  expect(machine.snapshot.hasTag('busy')).toBe(false);
  expect(machine.snapshot.data[form]?.problem).toEqual(INTERRUPTED);
});

test.each([
  [19_000, 'present'],
  [25_000, 'away'],
  [86_400_000, 'expired'],
])('a session that is reopened %i ms later is %s', async (now, state) => {
  const before = startAccount(logIn);
  await before.answer(ada);
  const { machine } = await reload(before.machine, now);
  expect(machine.snapshot.state).toBe(state);
});
