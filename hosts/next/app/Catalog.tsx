'use client';

import type { Checkpoint, SchemaOf } from '@treestate/core';
import { useMachine } from '@treestate/react';
import { catalog } from '../machines/catalog';
import { SharedCart } from './Cart';

async function listPlants(signal: AbortSignal): Promise<string[]> {
  const response = await fetch('/api/plants', { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/** Carries on from where the server left the machine, so it fetches only when asked to reload. */
export function Catalog({ from }: { from: Checkpoint<SchemaOf<typeof catalog>> }) {
  const [snapshot, send] = useMachine(catalog, { deps: { listPlants }, from });
  const cart = SharedCart.useMachineRef();
  const isShopping = SharedCart.useSelector((each) => each.matches('shopping'));
  return (
    <section>
      <h2>Plants</h2>
      {snapshot.matches('loading') && <p>Loading…</p>}
      {snapshot.matches('failed') && <p role="alert">The plants could not be loaded.</p>}
      <ul>
        {snapshot.data.loaded?.map((plant) => (
          <li key={plant}>
            <button disabled={!isShopping} onClick={() => cart.send({ type: 'add', plant })}>
              Add {plant}
            </button>
          </li>
        ))}
      </ul>
      <button disabled={!snapshot.can('reload')} onClick={() => send('reload')}>
        Reload
      </button>
    </section>
  );
}
