import { dataKey, stateKey, TreeBuilder } from '@treestate/core/builder';

export const off = stateKey('off');
export const lit = dataKey<{ watts: number }>('lit');

const builder = new TreeBuilder<{ type: 'toggle' }>({ initial: off });
builder.state(off, (s) => s.onMessage('toggle', (m) => m.goTo(lit)));
builder.dataState(
  lit,
  () => ({ watts: 40 }),
  (s) => s.onMessage('toggle', (m) => m.goTo(off)),
);

/** A tree from the builder, whose keys carry the types of their data. */
export const lamp = builder.build();
