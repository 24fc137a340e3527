const { createMachine, defineTree } = require('@treestate/core');

const lamp = defineTree({ states: { dark: { on: { press: 'lit' } }, lit: {} } });

test('a press lights the lamp', () => {
  const machine = createMachine(lamp).start();
  machine.send('press');
  expect(machine.snapshot.state).toBe('lit');
});
