import { render } from '@testing-library/react';
import { useMachine } from '@treestate/react';
import { startTransition, Suspense } from 'react';
import { describe, expect, it } from 'vitest';
import { createConnection, STARTED, STOPPED } from './common/trees.js';
import { createGate, modes, settle } from './support/react.js';

describe.each(modes)('Suspense, $mode', ({ Mode }) => {
  function setUp() {
    const { tree, log } = createConnection();
    const { Gate, open } = createGate();
    const machines = new Set<unknown>();
    function Owner({ waits }: { waits?: boolean }) {
      const [snapshot, , machine] = useMachine(tree);
      machines.add(machine);
      return waits ? <Gate /> : snapshot.state;
    }
    const page = (owner?: { waits: boolean }) => (
      <Suspense fallback="Loading">{owner && <Owner {...owner} />}</Suspense>
    );
    const view = render(page(), { wrapper: Mode });
    const show = (owner?: { waits: boolean }) => view.rerender(page(owner));
    return { ...view, show, open, log, machines };
  }

  it('starts only the machine of the render that commits', async () => {
    const { container, show, open, log, machines } = setUp();
    await settle(() => show({ waits: true }));
    expect(container.textContent).toBe('Loading');
    expect(log).toEqual([]);
    await open();
    expect(machines.size).toBeGreaterThan(1);
    expect(log).toEqual(STARTED);
  });

  it('leaves no trace of a transition that was abandoned', async () => {
    const { show, open, log, machines } = setUp();
    await settle(() => startTransition(() => show({ waits: true })));
    await settle(() => show());
    await open();
    expect(machines.size).toBeGreaterThan(0);
    expect(log).toEqual([]);
  });

  it('keeps a machine running behind a fallback', async () => {
    const { container, show, open, log } = setUp();
    await settle(() => show({ waits: false }));
    await settle(() => show({ waits: true }));
    expect(container.textContent).toBe('Loading');
    await open();
    await settle(() => show({ waits: false }));
    expect(container.textContent).toBe('connected');
    expect(log).toEqual(STARTED);
  });

  it.each(['owner', 'boundary'])('stops when the %s unmounts behind a fallback', async (which) => {
    const { show, unmount, log } = setUp();
    await settle(() => show({ waits: false }));
    await settle(() => show({ waits: true }));
    await settle(which === 'owner' ? () => show() : unmount);
    expect(log).toEqual(STOPPED);
  });
});
