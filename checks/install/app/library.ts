// A library exports what it makes, so each of these needs a type that its declarations can name.
import { createMachine, defineTree, methodsOf, nested } from '@treestate/core';
import { dataKey, stateKey, TreeBuilder } from '@treestate/core/builder';
import { defineLifecycle } from '@treestate/core/lifecycle';
import { persist } from '@treestate/core/persist';
import { explore } from '@treestate/core/testing';
import * as react from '@treestate/react';
import * as vue from '@treestate/vue';
import { lamp } from './lamp.js';

export const room = defineTree({ states: { occupied: { machine: nested(lamp) } } });
export const machine = createMachine(lamp);
export const { send, snapshot } = machine;
export const methods = methodsOf(machine);
export const checkpoint = machine.checkpoint();
export const stored = persist(lamp, { key: 'lamp', storage: () => localStorage });
export const paths = explore(lamp, { messages: ['press'] });

export const off = stateKey('off');
export const on = dataKey<number>('on');
export const builder = new TreeBuilder<{ type: 'press' }>({ initial: off });
builder.state(off, (s) => s.onMessage('press', (m) => m.goTo(on)));
builder.dataState(on, 40);
export const built = builder.build();

export const jobs = defineLifecycle<{ status: string }>()({
  field: 'status',
  states: ['created', 'started'],
  events: { start: { from: 'created' } },
});
export const job = jobs.bind({ status: 'created' });
export const started = job.events.start();

export const ReactLamp = react.createMachineContext(lamp);
export const { Provider, useSelector: useReactSelector, useDataValue: useReactData } = ReactLamp;
export const useReactLamp = () => react.useMachine(lamp);
export const useReactWatts = () => react.useDataValue(machine, 'lit');

export const VueLamp = vue.createMachineContext(lamp);
export const { provide, useSelector: useVueSelector, useDataValue: useVueData } = VueLamp;
export const useVueLamp = () => vue.useMachine(lamp);
export const useVueWatts = () => vue.useDataValue(machine, 'lit');
