import { persist } from '@treestate/core/persist';
import { useDataValue, useMachine } from '@treestate/vue';
import { expect, it } from 'vitest';
import { counter } from './support/trees.js';
import { inScope } from './support/vue.js';

it('options from persist resume in the next scope, with what was written through a ref', () => {
  const useSaved = () =>
    useMachine(counter, persist(counter, { key: 'counter', storage: localStorage }));

  const [, stop] = inScope(() => {
    const { send, machine } = useSaved();
    send('edit');
    useDataValue(machine, 'editing').value!.title = 'Notes';
  });
  stop();

  const [{ snapshot }] = inScope(useSaved);
  expect(snapshot.value).toMatchObject({ state: 'editing', data: { editing: { title: 'Notes' } } });
});
