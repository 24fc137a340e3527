import { createMachine, type Machine } from '@treestate/core';
import { createMachineContext, useDataValue, useMachine, useSelector } from '@treestate/react';
import { type ReactNode, Suspense } from 'react';
import { describe, expect, it } from 'vitest';
import {
  counter,
  type Counter,
  createConnection,
  createWatchedClock,
  redirect,
  STARTED,
} from './common/trees.js';
import { createGate, modes, settle } from './support/react.js';
import { serverIn } from './support/server.js';

function Counts({ machine }: { machine: Machine<Counter> }) {
  const whole = useMachine(machine)[0].data.root.count;
  const selected = useSelector(machine, ({ data }) => ({ ...data.root })).count;
  return <p>{`${whole} ${selected} ${useDataValue(machine, 'root').count}`}</p>;
}

describe.each(modes)('server rendering, $mode', ({ Mode }) => {
  const { serve, hydrate } = serverIn(Mode);

  it('runs no hook and leaves no timer, and the browser then starts the machine', async () => {
    const { tree, log } = createConnection();
    const clock = createWatchedClock();
    const View = () => useMachine(tree, { clock })[0].state;
    const html = serve(<View />);
    await settle();
    expect([html, log, clock.armed.size]).toEqual(['connected', [], 0]);
    await hydrate(html, <View />);
    expect(log).toEqual(STARTED);
  });

  it('hydrates a machine that moves as it starts', async () => {
    const View = () => useMachine(redirect)[0].state;
    const html = serve(<View />);
    expect(html).toBe('deciding');
    expect((await hydrate(html, <View />)).textContent).toBe('home');
  });

  it('hydrates a shared machine that has moved since it was created', async () => {
    const html = serve(<Counts machine={createMachine(counter)} />);
    const machine = createMachine(counter).start();
    machine.send('add');
    expect(html).toBe('<p>0 0 0</p>');
    expect((await hydrate(html, <Counts machine={machine} />)).textContent).toBe('1 1 1');
  });

  it('hydrates a subtree late, after the machine of its provider has moved', async () => {
    const Counter = createMachineContext(counter);
    const { Gate, open } = createGate();
    let machine!: Machine<Counter>;
    const Early = () => void (machine = Counter.useMachineRef());
    const Late = () => <Counts machine={Counter.useMachineRef()} />;
    const page = (gate: ReactNode) => (
      <Counter.Provider>
        <Early />
        <Suspense>
          {gate}
          <Late />
        </Suspense>
      </Counter.Provider>
    );
    const container = await hydrate(serve(page(null)), page(<Gate />));
    const served = container.querySelector('p')!;
    await settle(() => machine.send('add'));
    expect(served.textContent).toBe('0 0 0');
    await open();
    expect(served.textContent).toBe('1 1 1');
  });

  it('renders where a request handler left a machine, from its checkpoint', async () => {
    const request = createMachine(counter, { passive: true }).start();
    request.send('add');
    const from = request.checkpoint();
    const View = () => useMachine(counter, { from })[0].data.root.count;
    const html = serve(<View />);
    expect(html).toBe('1');
    expect((await hydrate(html, <View />)).textContent).toBe('1');
  });
});
