import { createMachine } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { lamp } from './lamp';

interface AsyncStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, text: string): Promise<void>;
}

export async function resumeLamp(storage: AsyncStorage) {
  const text = await storage.getItem('lamp');
  const machine = createMachine(lamp, { from: text === null ? undefined : load(lamp, text) });
  machine.subscribe(() => storage.setItem('lamp', save(machine)).catch(console.error));
  return machine.start();
}
