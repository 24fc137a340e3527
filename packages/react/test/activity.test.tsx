import { render } from '@testing-library/react';
import { createTestClock } from '@treestate/core/testing';
import { useMachine } from '@treestate/react';
import { Activity } from 'react';
import { describe, expect, it } from 'vitest';
import { createConnection, STARTED, STOPPED } from './common/trees.js';
import { modes, settle } from './support/react.js';

describe.each(modes)('Activity, $mode', ({ Mode }) => {
  async function setUp(first: 'visible' | 'hidden') {
    const { tree, log } = createConnection();
    const clock = createTestClock();
    const Owner = () => useMachine(tree, { clock })[0].state;
    const page = (mode: typeof first, hasOwner = true) => (
      <Activity mode={mode}>
        <p>{hasOwner && <Owner />}</p>
      </Activity>
    );
    const view = render(page(first), { wrapper: Mode });
    const show = (...args: Parameters<typeof page>) => settle(() => view.rerender(page(...args)));
    await settle();
    return { ...view, show, log, clock };
  }

  it('keeps the same visit through hiding and showing', async () => {
    const { show, log } = await setUp('visible');
    await show('hidden');
    await show('visible');
    expect(log).toEqual(STARTED);
  });

  it('shows what happened while it was hidden', async () => {
    const { container, show, clock } = await setUp('visible');
    await show('hidden');
    await settle(() => clock.advance(1000));
    await show('visible');
    expect(container.textContent).toBe('timedOut');
  });

  it.each(['owner', 'boundary'])('stops when the %s unmounts while hidden', async (which) => {
    const { show, unmount, log } = await setUp('visible');
    await show('hidden');
    await (which === 'owner' ? show('hidden', false) : settle(unmount));
    expect(log).toEqual(STOPPED);
  });

  it('waits to start until it is first shown', async () => {
    const { container, show, log } = await setUp('hidden');
    expect(container.textContent).toBe('connected');
    expect(log).toEqual([]);
    await show('visible');
    expect(log).toEqual(STARTED);
  });

  it('runs no hook if it is never shown', async () => {
    const { unmount, log } = await setUp('hidden');
    await settle(unmount);
    expect(log).toEqual([]);
  });
});
