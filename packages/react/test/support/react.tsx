import { act } from '@testing-library/react';
import { Fragment, StrictMode } from 'react';

export const modes = [
  { mode: 'without StrictMode', Mode: Fragment },
  { mode: 'under StrictMode', Mode: StrictMode },
];

/** Runs `action`, and then everything that React or a microtask still has to do. */
export const settle = (action?: () => unknown) => act(async () => void action?.());

/** A component that suspends until `open` is called. */
export function createGate() {
  let isOpen = false;
  let resolve!: () => void;
  const opened = new Promise<void>((given) => (resolve = given));
  return {
    Gate() {
      if (!isOpen) throw opened;
      return null;
    },
    open: () =>
      settle(() => {
        isOpen = true;
        resolve();
      }),
  };
}
