import { renderHook } from '@testing-library/react';
import { persist } from '@treestate/core/persist';
import { useMachine } from '@treestate/react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { counter } from './common/trees.js';
import { modes, settle } from './support/react.js';

beforeEach(() => localStorage.clear());

describe.each(modes)('options from persist, $mode', ({ Mode }) => {
  function mount(onError?: () => void) {
    const useSaved = () =>
      useMachine(counter, {
        ...persist(counter, { key: 'counter', storage: localStorage }),
        onError,
      });
    return renderHook(useSaved, { wrapper: Mode });
  }

  it('resume in the next mount, and a later render reads nothing', async () => {
    const first = mount();
    await settle(() => first.result.current[1]('edit'));
    await settle(first.unmount);

    const { result, rerender } = mount();
    expect(result.current[2].initialSnapshot.state).toBe('editing');
    const read = vi.spyOn(Storage.prototype, 'getItem');
    rerender();
    expect(read).not.toHaveBeenCalled();
    expect(result.current[0]).toMatchObject({ state: 'editing', status: 'running' });
  });

  it('report an unreadable save once, and keep one copy of it', async () => {
    localStorage.setItem('counter', 'not a save');
    const onError = vi.fn();
    const { result } = mount(onError);
    await settle(() => result.current[1]('add'));
    expect(onError).toHaveBeenCalledOnce();
    expect(Object.values(localStorage).filter((text) => text === 'not a save')).toHaveLength(1);
  });
});
