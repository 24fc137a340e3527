import { defineTree } from '@treestate/core';
import { persist } from '@treestate/core/persist';
import { mountInspector } from '@treestate/devtools/inspector';
import { useDataValue, useMachine } from '@treestate/vue';
import { createApp } from 'vue';

mountInspector();

const lamp = defineTree({
  id: 'lamp',
  data: { room: 'Hall' },
  states: { dark: { on: { press: 'lit' } }, lit: { on: { press: 'dark' } } },
});

createApp({
  setup() {
    const saved = persist(lamp, { key: 'lamp', storage: () => localStorage });
    const { snapshot, send, machine } = useMachine(lamp, saved);
    return { snapshot, send, settings: useDataValue(machine, 'root') };
  },
  template: `
    <label>Room <input v-model="settings.room" /></label>
    <button @click="send('press')">{{ settings.room }} is {{ snapshot.state }}</button>`,
}).mount('main');
