import { render, renderHook } from '@testing-library/react';
import { defineTree, nested } from '@treestate/core';
import { createMachineContext, useMachine, useMachineRef, useSelector } from '@treestate/react';
import { memo, Profiler, type ReactElement, useMemo } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { modes, settle } from './support/react.js';

interface Terms {
  messages: { type: 'next' } | { type: 'pick'; size: number } | { type: 'note' };
  deps: { agreed: boolean; allows?: (size: number) => boolean };
}

const terms = defineTree<Terms>()({
  on: {
    next: { when: ({ deps }) => deps.agreed, run() {} },
    pick: { when: ({ deps, message }) => !!deps.allows?.(message.size), run() {} },
    note: ({ deps }) => void deps.agreed,
  },
  states: { reading: { tags: ['long'] } },
});
const wizard = defineTree<Terms & { children: { first: typeof terms } }>()({
  states: { first: { machine: nested(terms) } },
});
const Shared = createMachineContext(terms);

type Props = { agreed: boolean };

function Direct({ agreed }: Props) {
  return String(useMachine(terms, { deps: { agreed } })[0].can('next'));
}

function FromFunction({ agreed }: Props) {
  return String(useMachine(terms, { deps: () => ({ agreed }) })[0].can('next'));
}

/** Asks again only for another snapshot, as code from the React Compiler does. */
function Memoized({ agreed }: Props) {
  const [snapshot] = useMachine(terms, { deps: { agreed } });
  return useMemo(() => String(snapshot.can('next')), [snapshot]);
}

function WithPayload({ agreed }: Props) {
  const [snapshot] = useMachine(terms, { deps: { agreed, allows: (size) => agreed && size > 1 } });
  return String(snapshot.can({ type: 'pick', size: 2 }));
}

function SelectingAnObject({ agreed }: Props) {
  const machine = useMachineRef(terms, { deps: { agreed } });
  return String(useSelector(machine, (snapshot) => ({ next: snapshot.can('next') })).next);
}

const canGoOn = (snapshot?: { can(message: 'next'): boolean }) => String(snapshot?.can('next'));
const Consumer = memo(() => Shared.useSelector(canGoOn));

function BelowAProvider({ agreed }: Props) {
  return (
    <Shared.Provider options={{ deps: { agreed } }}>
      <Consumer />
    </Shared.Provider>
  );
}

function InANestedMachine({ agreed }: Props) {
  const machine = useMachineRef(wizard, { deps: { agreed } });
  const child = useSelector(machine, () => machine.child('first'));
  return useSelector(child, canGoOn);
}

describe.each(modes)('can and deps, $mode', ({ Mode }) => {
  function mount(page: ReactElement) {
    const commits = vi.fn();
    const profiled = (each: ReactElement) => (
      <Profiler id="page" onRender={commits}>
        {each}
      </Profiler>
    );
    const { container, rerender } = render(profiled(page), { wrapper: Mode });
    commits.mockClear();
    return { container, commits, show: (next: ReactElement) => rerender(profiled(next)) };
  }

  it.each(
    Object.entries({
      Direct,
      FromFunction,
      Memoized,
      WithPayload,
      SelectingAnObject,
      BelowAProvider,
      InANestedMachine,
    }),
  )('the answer follows a prop: %s', (_, View) => {
    const { container, commits, show } = mount(<View agreed={false} />);
    const shown = [true, true, false].map((agreed) => {
      commits.mockClear();
      show(<View agreed={agreed} />);
      return [container.textContent, commits.mock.calls.length];
    });
    expect(shown).toEqual([
      ['true', 2],
      ['true', 1],
      ['false', 2],
    ]);
  });

  it('inline deps cause no extra render where nothing asks, though handlers read them', async () => {
    let send!: (message: 'note') => unknown;
    function View({ agreed }: Props) {
      const [snapshot, given] = useMachine(terms, { deps: { agreed, allows: () => agreed } });
      send = given;
      return snapshot.state;
    }
    const { commits, show } = mount(<View agreed={false} />);
    await settle(() => send('note'));
    show(<View agreed />);
    expect(commits).toHaveBeenCalledOnce();
  });

  it("the snapshot is the machine's own until an answer changes, and then a whole copy", () => {
    const { result, rerender } = renderHook(
      (agreed) => {
        const [snapshot, , machine] = useMachine(terms, { deps: { agreed } });
        return { snapshot, machine, next: snapshot.can('next') };
      },
      { wrapper: Mode, initialProps: false },
    );
    const own = result.current.machine.snapshot;
    expect(result.current.snapshot).toBe(own);
    rerender(true);
    const { snapshot } = result.current;
    expect({ ...snapshot }).toEqual({ ...own });
    expect([snapshot.matches('reading'), snapshot.hasTag('long')]).toEqual([true, true]);
    expect(JSON.stringify(snapshot)).toBe(JSON.stringify(own));
  });

  it('inline messages do not pile up while the machine stands still', () => {
    const allows = vi.fn(() => true);
    const { rerender } = renderHook(
      () => useMachine(terms, { deps: { agreed: true, allows } })[0].can({ type: 'pick', size: 1 }),
      { wrapper: Mode },
    );
    for (let renders = 0; renders < 400; renders++) rerender();
    allows.mockClear();
    rerender();
    expect(allows.mock.calls.length).toBeLessThan(150);
  });

  it('a view that asks thousands of questions comes to rest', () => {
    function Rows() {
      const [snapshot] = useMachine(terms, { deps: { agreed: true, allows: (size) => size < 5 } });
      const sizes = Array.from({ length: 3000 }, (_, size) => size);
      return sizes.filter((size) => snapshot.can({ type: 'pick', size })).length;
    }
    const { container, commits, show } = mount(<Rows />);
    for (let renders = 0; renders < 6; renders++) show(<Rows />);
    expect(container.textContent).toBe('5');
    expect(commits.mock.calls.length).toBeLessThanOrEqual(12);
  });
});
