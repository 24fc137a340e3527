import { mountInspector } from '@treestate/devtools/inspector';
import { inspectXState } from '@treestate/devtools/xstate';
import { useMachine } from '@xstate/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { door } from './door';

if (import.meta.env.DEV) mountInspector({ redact: ['password'] });

function Door() {
  const inspect = import.meta.env.DEV ? inspectXState() : undefined;
  const [snapshot, send] = useMachine(door, { inspect });
  return (
    <button id="door" onClick={() => send({ type: 'open' })}>
      {snapshot.value}
    </button>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Door />
  </StrictMode>,
);
