import { createMachine } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { lamp } from './lamp.js';

const clock = createTestClock();
const first = createMachine(lamp, { clock }).start();
first.send('press');

const second = createMachine(lamp, { clock, from: load(lamp, save(first)) }).start();
const { snapshot } = second;
const watts: number = snapshot.matches('lit') ? snapshot.data.lit.watts : 0;
clock.advance(60_000);
console.log(watts, second.snapshot.state);
