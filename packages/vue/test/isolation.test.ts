import { createMachine, defineTree, type Machine, nested } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef } from '@treestate/vue';
import { describe, expect, it } from 'vitest';
import { nextTick, ref, watch, watchEffect } from 'vue';
import { counter } from './support/trees.js';
import { inScope } from './support/vue.js';

/** Once it is on, however it got there, it has read `theme` and watches it. */
function createLamp() {
  const theme = ref('dark');
  const seen: string[] = [];
  const watchTheme = () => {
    void theme.value;
    return watch(theme, (next) => seen.push(next));
  };
  const tree = defineTree<{ data: { root: { on: boolean } } }>()({
    data: { on: false },
    states: {
      off: { on: { press: 'on' }, always: { when: ({ data }) => data.root.on, to: 'on' } },
      on: { effect: watchTheme },
    },
  });
  return { theme, seen, tree };
}

type Lamp = ReturnType<typeof createLamp>['tree'];

const ways = Object.entries<(tree: Lamp) => () => unknown>({
  'the send of useMachine'(tree) {
    const { send } = useMachine(tree);
    return () => send('press');
  },
  'machine.send'(tree) {
    const { send } = useMachineRef(tree);
    return () => send('press');
  },
  sendAsync(tree) {
    const { sendAsync } = useMachineRef(tree);
    return () => sendAsync('press');
  },
  restore(tree) {
    const machine = useMachineRef(tree);
    return () => machine.restore({ active: ['on'] });
  },
  'an update of data'(tree) {
    const machine = useMachineRef(tree);
    return () => machine.data('root').update(() => ({ on: true }));
  },
  'a write to a field'(tree) {
    const data = useDataValue(useMachineRef(tree), 'root').value;
    return () => (data.on = true);
  },
  'a nested machine'(tree) {
    const parent: Machine = useMachineRef(defineTree({ machine: nested(tree) }));
    return () => parent.child('root')!.send('press');
  },
  'a machine that is only followed'(tree) {
    const machine = createMachine(tree).start();
    useMachine(machine);
    return () => machine.send('press');
  },
});

describe.each(ways)('through %s', (_, prepare) => {
  it("the sender's effect does not follow what the machine reads", async () => {
    const { theme, tree } = createLamp();
    const query = ref('ash');
    const sent: string[] = [];
    const [press] = inScope(() => prepare(tree));
    inScope(() => watchEffect(() => void (press(), sent.push(query.value))));
    theme.value = 'light';
    await nextTick();
    query.value = 'birch';
    await nextTick();
    expect(sent).toEqual(['ash', 'birch']);
  });

  it("a watcher that the machine starts outlives the sender's scope", async () => {
    const { theme, seen, tree } = createLamp();
    const [press] = inScope(() => prepare(tree));
    const [, stopSender] = inScope(press);
    stopSender();
    theme.value = 'light';
    await nextTick();
    expect(seen).toEqual(['light']);
  });
});

it('what an exit hook reads is not followed by the effect that stops the machine', async () => {
  const theme = ref('dark');
  const [machine] = inScope(() => useMachineRef(defineTree({ onExit: () => void theme.value })));
  let runs = 0;
  inScope(() => watchEffect(() => void (runs++, machine.stop())));
  theme.value = 'light';
  await nextTick();
  expect(runs).toBe(1);
});

it('a bad message still throws at its sender, and data keeps its identity', () => {
  const [machine] = inScope(() => useMachineRef(counter));
  expect(() => machine.send(null as never)).toThrow(
    expect.objectContaining({ name: 'TreeStateError' }),
  );
  expect(machine.data('root')).toBe(machine.data('root'));
  machine.send('add');
  expect(machine.data('root').value).toEqual({ count: 1 });
});
