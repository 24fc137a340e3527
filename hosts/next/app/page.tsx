import { createMachine } from '@treestate/core';
import { connection } from 'next/server';
import { catalog } from '../machines/catalog';
import { preload } from '../machines/preload';
import { listPlants } from '../server/plants';
import { Cart } from './Cart';
import { Catalog } from './Catalog';

export default async function Page() {
  // Renders for each request. Without this, the catalog is loaded once, by the build.
  await connection();
  const from = await preload(createMachine(catalog, { deps: { listPlants } }));
  return (
    <main>
      <h1>Tree nursery</h1>
      <Cart>
        <Catalog from={from} />
      </Cart>
    </main>
  );
}
