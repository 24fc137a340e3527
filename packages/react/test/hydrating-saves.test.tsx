import { createMachine, defineTree } from '@treestate/core';
import { persist, type PersistOptions } from '@treestate/core/persist';
import { useMachine, useMachineRef, useSelector } from '@treestate/react';
import { beforeEach, describe, expect, it } from 'vitest';
import { asynchronous, asCookie, missing } from './common/storage.js';
import { counter, drawer } from './common/trees.js';
import { modes, settle } from './support/react.js';
import { serverIn } from './support/server.js';

type Storage = PersistOptions['storage'];

function Count({ storage }: { storage: Storage }) {
  const [snapshot, send] = useMachine(counter, persist(counter, { key: 'k', storage }));
  return <button onClick={() => send('add')}>{snapshot.data.root.count}</button>;
}

const resume = () => createMachine(counter, persist(counter, { key: 'k', storage: localStorage }));

beforeEach(() => localStorage.clear());

describe.each(modes)('persist under server rendering, $mode', ({ Mode }) => {
  const { serve, hydrate } = serverIn(Mode);

  it.each([
    { name: 'Web Storage', onServer: missing, inBrowser: () => localStorage, served: 0 },
    { name: 'an asynchronous store', onServer: missing, inBrowser: asynchronous, served: 0 },
    { name: 'a store that both sides read', onServer: asCookie, inBrowser: asCookie, served: 1 },
  ])('hydrates cleanly, resumes and goes on saving: $name', async (each) => {
    resume().start().send('add');
    const html = serve(<Count storage={each.onServer} />);
    expect(html).toBe(`<button>${each.served}</button>`);

    const container = await hydrate(html, <Count storage={each.inBrowser} />);
    await expect.poll(() => container.textContent).toBe('1');
    await settle(() => container.querySelector('button')!.click());
    await expect.poll(() => resume().snapshot.data.root.count).toBe(2);
  });

  it('runs no hook or effect of the state that the server showed', async () => {
    const log: string[] = [];
    const logged = (name: string) => ({
      onEnter: () => void log.push(`enter ${name}`),
      effect: () => void log.push(`effect ${name}`),
    });
    const tree = defineTree({
      states: { first: { ...logged('first'), on: { go: 'second' } }, second: logged('second') },
    });
    const View = ({ storage }: { storage: Storage }) =>
      useMachine(tree, persist(tree, { key: 'k', storage }))[0].state;
    createMachine(tree, persist(tree, { key: 'k', storage: localStorage }))
      .start()
      .send('go');
    log.length = 0;

    const html = serve(<View storage={missing} />);
    const container = await hydrate(html, <View storage={localStorage} />);
    expect([html, container.textContent, log]).toEqual(['first', 'second', ['effect second']]);
  });

  it('shows a child that only the save has, after hydrating', async () => {
    function View({ storage }: { storage: Storage }) {
      const parent = useMachineRef(drawer, persist(drawer, { key: 'k', storage }));
      const child = useSelector(parent, ({ children }) => children.open && parent.child('open'));
      return useSelector(child, (snapshot) => snapshot?.state ?? 'none');
    }
    createMachine(drawer, persist(drawer, { key: 'k', storage: localStorage }))
      .start()
      .send('toggle');
    const html = serve(<View storage={missing} />);
    const container = await hydrate(html, <View storage={localStorage} />);
    expect([html, container.textContent]).toEqual(['none', 'viewing']);
  });
});
