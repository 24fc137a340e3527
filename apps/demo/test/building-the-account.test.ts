import { createMachine, type Tree } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '../src/api/contract.js';
import { account } from '../src/trees/account.js';
import {
  ada,
  fakeWorld,
  fillProfile,
  logIn,
  password,
  register,
  type Script,
} from './support/account.js';
import { builtAccount } from './support/built-account.js';

type Happening =
  { send: Script } | { wait: number } | { answer: 'user' | 'refusal' | 'taken' | 'bug' } | 'reload';

const happening = fc.oneof(
  fc.record({
    send: fc.constantFrom<Script>(
      ...[logIn, fillProfile, register],
      ...(['submit', 'cancel', 'back', 'register', 'logIn', 'activity', 'signOut'] as const).map(
        (type) => [type],
      ),
      [{ type: 'setEmail', email: 'ada' }],
      [{ type: 'setPassword', password: password.slice(0, 3) }],
      [{ type: 'setIdleLimit', idleSeconds: 300 }],
    ),
  }),
  fc.record({ wait: fc.constantFrom(1000, 8000, 20_000) }),
  fc.record({ answer: fc.constantFrom('user', 'refusal', 'taken', 'bug') }),
  fc.constant('reload'),
);

const failures = {
  refusal: new ApiError({ message: 'No.' }),
  taken: new ApiError({ field: 'email', message: 'Taken.' }),
  bug: new TypeError('A bug'),
};

/** All that can be seen of a machine, from outside, while these things happen to it. */
async function recordRun(tree: Tree, happenings: Happening[]) {
  const { deps, requests, watchers } = fakeWorld();
  const clock = createTestClock();
  const seen: unknown[] = [];
  const states = new Set<string>();
  const machine = createMachine(tree, { deps, clock, onError: (error) => seen.push(error) });
  machine.subscribe((snapshot) => {
    seen.push(snapshot.toJSON(), snapshot.hasTag('busy'));
    snapshot.active.forEach((state) => states.add(state));
  });
  machine.start();

  for (const happening of happenings) {
    if (happening === 'reload') machine.restore(machine.checkpoint());
    else if ('wait' in happening) clock.advance(happening.wait);
    else if ('send' in happening) {
      for (const message of happening.send) {
        const { status, handledBy, exited, entered } = machine.send(message);
        seen.push({ status, handledBy, exited, entered });
      }
    } else if (happening.answer === 'user') requests.at(-1)?.resolve(ada);
    else requests.at(-1)?.reject(failures[happening.answer]);

    await clock.advanceAsync(0);
    const sent = requests.map(({ body, signal }) => [body, signal.aborted]);
    seen.push(sent, watchers.size, clock.nextIn);
  }
  return { seen, states };
}

test('the account flow behaves the same when it is written with the builder', async () => {
  const visited = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(happening, { minLength: 20, maxLength: 60 }), async (happenings) => {
      const literal = await recordRun(account, happenings);
      expect(await recordRun(builtAccount, happenings)).toEqual(literal);
      literal.states.forEach((state) => visited.add(state));
    }),
    { seed: 1, numRuns: 300 },
  );
  // Otherwise the two could differ in a state that no run came to.
  expect(visited).toEqual(new Set(account.states.keys()));
});
