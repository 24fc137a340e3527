import { useDataValue, useMachine } from '@treestate/react';
import { act, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { lamp } from './lamp.js';

function Switch() {
  const [snapshot, send, machine] = useMachine(lamp);
  const watts: number | undefined = useDataValue(machine, 'lit', (data) => data.watts);
  return (
    <button onClick={() => send('press')}>
      {snapshot.state} {watts}
    </button>
  );
}

const root = createRoot(document.querySelector('main')!);
await act(async () =>
  root.render(
    <StrictMode>
      <Switch />
    </StrictMode>,
  ),
);
await act(async () => document.querySelector('button')!.click());
console.log(document.body.textContent);
await act(async () => root.unmount());
