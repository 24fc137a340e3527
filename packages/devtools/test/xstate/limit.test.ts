// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { type AnyActor, type AnyEventObject, createMachine } from 'xstate';
import { inspect } from '../inspector/inspect.js';
import { actorOf, watching } from './inspected.js';

const counter = createMachine({ on: { add: {} } });

function sendTo(actor: AnyActor, count: number): void {
  for (let n = 1; n <= count; n++) actor.send({ type: 'add', n } as AnyEventObject);
}

test('a limit above the default keeps that many steps', async () => {
  const read = watching({ limit: 1200 });
  sendTo(actorOf(counter).start(), 1300);
  const { steps } = await read();
  expect(steps).toHaveLength(1200);
  expect(steps[0]!.message).toMatchObject({ n: 101 });
});

test('a low limit lets go of older steps, also those from before the mount', async () => {
  const actor = actorOf(counter).start();
  sendTo(actor, 50);
  inspect({ limit: 5 });
  sendTo(actor, 2);
  // The next inspector is shown all that the recording still holds.
  const { steps } = await watching({ limit: 100 })();
  expect(steps.map(({ message }) => (message as { n: number }).n)).toEqual([48, 49, 50, 1, 2]);
});

test('with no inspector the default holds again', async () => {
  inspect({ limit: 5 }).unmount();
  sendTo(actorOf(counter).start(), 1100);
  expect((await watching({ limit: 2000 })()).steps).toHaveLength(1000);
});
