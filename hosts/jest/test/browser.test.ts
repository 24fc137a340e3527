/** @jest-environment jsdom */
import { createMachine, defineTree } from '@treestate/core';
import { persist, save } from '@treestate/core/persist';
import { mountInspector } from '@treestate/devtools/inspector';
import { useMachine } from '@treestate/vue';
import { createApp, h, nextTick } from 'vue';

const lamp = defineTree({ id: 'lamp', states: { dark: { on: { press: 'lit' } }, lit: {} } });

test('a click moves a machine in Vue, which resumes from localStorage', async () => {
  const options = () => persist(lamp, { key: 'lamp', storage: () => localStorage });
  const app = createApp({
    setup() {
      const { snapshot, send } = useMachine(lamp, options());
      return () => h('button', { onClick: () => send('press') }, snapshot.value.state);
    },
  });
  const button: HTMLElement = app.mount(document.createElement('main')).$el;
  button.click();
  await nextTick();
  expect(button.textContent).toBe('lit');

  app.unmount();
  expect(createMachine(lamp, options()).snapshot.state).toBe('lit');
});

test('the inspector records a step', async () => {
  const inspector = mountInspector({ open: false });
  createMachine(lamp).start().send('press');
  const trace = await inspector.exportTrace();
  expect(trace).toContain('press');
  await inspector.importTrace(trace);
  inspector.unmount();
});

test('a large save is measured, though there is no TextEncoder', () => {
  const saveOf = (data: string) => save(createMachine(defineTree({ data })));
  expect(saveOf('a'.repeat(23e6)).length).toBeGreaterThan(23e6);
  expect(() => saveOf('€'.repeat(23e6))).toThrow('over 64 MB');
});
