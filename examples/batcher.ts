// Collects items and sends them on in batches, in the manner of an Akka FSM: an idle timeout, named
// timers, a fallback for unhandled messages, a transition hook and stop reasons.
import { type ActionContext, createMachine, defineTree, type StopReason } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';

type Add = { type: 'add'; item: string };

interface Batcher {
  messages: Add | { type: 'flush' } | { type: 'linger' } | { type: 'close' };
  input: { collecting: string };
  data: { collecting: string[] };
  deps: { deliver(batch: string[]): void; log(line: string): void };
}

type Move = { exited: readonly string[]; entered: readonly string[] };
type Collecting<Message = unknown> = ActionContext<Batcher, 'collecting', Message>;

const append = ({ message, update }: Collecting<Add>) =>
  update('collecting', (batch) => [...batch, message.item]);
const deliver = ({ data, deps }: Collecting) => deps.deliver(data.collecting);
const setDeadline = ({ schedule }: Collecting) =>
  schedule('flush', { name: 'deadline', delay: 2000 });
const liftDeadline = ({ cancel }: Collecting) => cancel('deadline');
const warn = ({ message, deps }: ActionContext<Batcher>) => deps.log(`ignored ${message.type}`);
const logMove = ({ deps, exited, entered }: ActionContext<Batcher> & Move) =>
  deps.log(`${exited} -> ${entered}`);
const logStop = ({ deps, reason }: ActionContext<Batcher> & { reason: StopReason }) =>
  deps.log(`stopped: ${reason}`);

export const batcher = defineTree<Batcher>()({
  id: 'batcher',
  on: {
    close: { handle: ({ stop }) => stop('normal'), targets: [], label: 'stop' },
    '*': { run: warn },
  },
  onTransition: logMove,
  onStop: logStop,
  states: {
    empty: { on: { add: { to: 'collecting', input: ({ message }) => message.item } } },
    collecting: {
      data: ({ input }) => [input],
      // Steady traffic would put the idle timeout off for ever, so a named timer sets a limit.
      onEnter: setDeadline,
      idle: { delay: 1000, to: 'empty' },
      on: { add: { run: append }, linger: { run: liftDeadline }, flush: 'empty' },
      // Exit hooks also run when the machine stops, so no item is lost.
      onExit: deliver,
    },
  },
});

// This clock saves the wait. Without it, the machine runs in real time.
const clock = createTestClock();
const log = (line: string) => console.log(`${String(clock.now()).padStart(6)} ms  ${line}`);
const deps = { log, deliver: (batch: string[]) => log(`delivered ${batch.join(' ')}`) };

const machine = createMachine(batcher, { clock, deps }).start();

function add(items: string[], pause: number) {
  for (const item of items) {
    machine.send({ type: 'add', item });
    clock.advance(pause);
  }
}

console.log('A burst, then quiet');
add(['a', 'b'], 0);
clock.advance(1000);

console.log('Steady traffic');
add(['c', 'd', 'e'], 800);

console.log('The same, with the deadline lifted');
add(['f'], 0);
machine.send('linger');
add(['g', 'h', 'i'], 800);
clock.advance(200);

console.log('A flush with nothing to send');
machine.send('flush');

console.log('Closed, with an item in hand');
add(['j'], 100);
machine.send('close');

console.log('Another, shut down from outside');
createMachine(batcher, { clock, deps }).start().stop('shutdown');
