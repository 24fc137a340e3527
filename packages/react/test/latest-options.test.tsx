import { render, renderHook } from '@testing-library/react';
import { defineTree, type Machine, type SchemaOf } from '@treestate/core';
import { useMachine, useMachineRef } from '@treestate/react';
import { startTransition, Suspense, useLayoutEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from './common/quiet-console.js';
import { greeter } from './common/trees.js';
import { createGate, modes, settle } from './support/react.js';

type Greeter = Machine<SchemaOf<typeof greeter>>;

describe.each(modes)('options, $mode', ({ Mode }) => {
  it.each([
    { form: 'an object', wrap: <T,>(deps: T) => deps },
    {
      form: 'a function',
      wrap:
        <T,>(deps: T) =>
        () =>
          deps,
    },
  ])('handlers see the latest deps, given as $form, in nested machines too', ({ wrap }) => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const { result, rerender } = renderHook(
      (greet) => useMachineRef(greeter, { deps: wrap({ greet }) }),
      { wrapper: Mode, initialProps: stale },
    );
    rerender(fresh);
    result.current.send('greet');
    result.current.send('greetInside');
    expect(fresh.mock.calls).toEqual([['parent'], ['child']]);
    expect(stale).not.toHaveBeenCalled();
  });

  it("a child's layout effect already meets the deps of the same commit", () => {
    const heard: string[] = [];
    function Child({ machine, name }: { machine: Greeter; name: string }) {
      useLayoutEffect(() => void (name === 'new' && machine.send('greet')), [machine, name]);
      return null;
    }
    function Parent({ name }: { name: string }) {
      const machine = useMachineRef(greeter, { deps: { greet: () => heard.push(name) } });
      return <Child machine={machine} name={name} />;
    }
    render(<Parent name="old" />, { wrapper: Mode }).rerender(<Parent name="new" />);
    expect(heard).toEqual(['new']);
  });

  it('handlers never see the deps of a render that has not committed', async () => {
    const { Gate, open } = createGate();
    const heard: string[] = [];
    const rendered = new Set<string>();
    let machine!: Greeter;
    function View({ name }: { name: string }) {
      machine = useMachineRef(greeter, { deps: { greet: () => heard.push(name) } });
      rendered.add(name);
      return <Suspense>{name === 'new' && <Gate />}</Suspense>;
    }
    const { rerender } = render(<View name="old" />, { wrapper: Mode });
    await settle(() => startTransition(() => rerender(<View name="new" />)));
    expect(rendered).toContain('new');
    machine.send('greet');
    await open();
    machine.send('greet');
    expect(heard).toEqual(['old', 'new']);
  });

  it('errors go to the latest onError, or else to the console', () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const { result, rerender } = renderHook(
      (props) => useMachineRef(greeter, { deps: { greet() {} }, ...props }),
      { wrapper: Mode, initialProps: { onError: stale } as { onError?: () => void } },
    );
    rerender({ onError: fresh });
    result.current.send('fail');
    rerender({});
    result.current.send('fail');
    expect(stale).not.toHaveBeenCalled();
    expect(fresh.mock.calls).toEqual([[new Error('No greeting')]]);
    expect(takeConsole()).toEqual([[new Error('No greeting')]]);
  });

  it('the first data is made from the first input and deps, and later ones leave it alone', () => {
    const tree = defineTree<{
      data: { root: string };
      input: { root: string };
      deps: { suffix: string };
    }>()({ data: ({ input, deps }) => input + deps.suffix, states: { shown: {} } });
    const { result, rerender } = renderHook(
      (text) => useMachine(tree, { input: text, deps: { suffix: text } }),
      { wrapper: Mode, initialProps: 'a' },
    );
    rerender('b');
    expect(result.current[0].data.root).toBe('aa');
  });
});
