import { createMachine } from '@treestate/core';
import { from, onCleanup, onMount } from 'solid-js';
import { lamp } from './lamp';

export function Switch() {
  const machine = createMachine(lamp);
  const snapshot = from(machine, machine.snapshot);
  onMount(() => machine.start());
  onCleanup(() => machine.stop());

  return <button onClick={() => machine.send('press')}>{snapshot().state}</button>;
}
