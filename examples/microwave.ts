// A default state (`initial`), a default event (`'*'`), and entry and exit hooks.
import { createMachine, defineTree, type ReadContext } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';

interface Microwave {
  messages: { type: 'open' } | { type: 'close' } | { type: 'start'; seconds: number };
  input: { cooking: number };
  data: { cooking: { seconds: number } };
}

const lampOn = () => console.log('  lamp on');
const lampOff = () => console.log('  lamp off');
const heatOn = () => console.log('  heat on');
const heatOff = () => console.log('  heat off');
const ding = () => console.log('  ding!');
const beep = () => console.log('  beep');
const cookingTime = ({ data }: ReadContext<Microwave, 'cooking'>) => data.cooking.seconds * 1000;

export const microwave = defineTree<Microwave>()({
  id: 'microwave',
  initial: 'closed',
  on: { '*': { run: beep } },
  states: {
    opened: { onEnter: lampOn, onExit: lampOff, on: { close: 'closed' } },
    closed: {
      initial: 'ready',
      on: { open: 'opened' },
      states: {
        ready: { on: { start: { to: 'cooking', input: ({ message }) => message.seconds } } },
        // However cooking ends, the exit hook turns the heat off and the timer is cancelled.
        cooking: {
          data: ({ input }) => ({ seconds: input }),
          onEnter: heatOn,
          onExit: heatOff,
          after: { delay: cookingTime, run: ding, to: 'ready' },
        },
      },
    },
  },
});

// This clock saves the wait. Without it, the machine runs in real time.
const clock = createTestClock();
const { send } = createMachine(microwave, { clock }).start();

console.log('Cook for 30 seconds');
send({ type: 'start', seconds: 30 });
clock.advance(30_000);

console.log('Open the door while it cooks');
send({ type: 'start', seconds: 60 });
send('open');
clock.advance(60_000);

console.log('Start with the door open');
send({ type: 'start', seconds: 10 });

console.log('Close the door');
send('close');
