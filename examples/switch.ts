// The smallest machine: two states and one message.
import { createMachine, defineTree } from '@treestate/core';

export const lightSwitch = defineTree({
  id: 'switch',
  states: {
    off: { on: { flip: 'on' } },
    on: { on: { flip: 'off' } },
  },
});

const machine = createMachine(lightSwitch).start();

for (const message of ['flip', 'flip', 'kick']) {
  const { status } = machine.send(message);
  console.log(`${message}: ${status}, now ${machine.snapshot.state}`);
}
