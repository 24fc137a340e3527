// A method for each message, and a history that keeps only the last few states.
import { createMachine, defineTree, methodsOf, recordHistory } from '@treestate/core';

interface Button {
  messages: { type: 'press' | 'release' | 'disable' | 'enable' };
}

export const pushButton = defineTree<Button>()({
  id: 'button',
  states: {
    enabled: {
      on: { disable: 'disabled' },
      states: {
        up: { on: { press: 'down' } },
        down: { on: { release: 'up' } },
      },
    },
    disabled: { on: { enable: 'enabled' } },
  },
});

const machine = createMachine(pushButton).start();
const button = methodsOf(machine);
const history = recordHistory(machine, { limit: 3 });

button.press();
button.release();
button.disable();
console.log(`press while disabled: ${button.press().status}`);
console.log(`last 3: ${history.states.join(', ')}; was down: ${history.was('down')}`);

history.limit = 2;
console.log(`last 2: ${history.states.join(', ')}; was down: ${history.was('down')}`);
