import { type Checkpoint, createMachine, type SchemaOf } from '@treestate/core';
import { useMachine } from '@treestate/vue';
import { catalog } from '~/machines/catalog';
import { preload } from '~/machines/preload';

const deps = { listPlants: (signal: AbortSignal) => $fetch('/api/plants', { signal }) };

/** Pinia sends this store's state from the server to the browser. */
export const usePreloaded = defineStore('preloaded', () => {
  const from = shallowRef<Checkpoint<SchemaOf<typeof catalog>>>();
  async function load() {
    from.value ??= await preload(createMachine(catalog, { deps }));
  }
  return { from, load };
});

export const useCatalog = defineStore('catalog', () =>
  useMachine(catalog, { deps, from: toRaw(usePreloaded().from) }),
);
