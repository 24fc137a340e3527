import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Example } from '../shell/route.js';
import { AccountExample } from './account/AccountExample.js';
import { PlayerExample } from './player/PlayerExample.js';
import { UploadsExample } from './uploads/UploadsExample.js';

const examples = {
  account: <AccountExample />,
  player: <PlayerExample />,
  uploads: <UploadsExample />,
};

export function render(view: ReactNode, container: HTMLElement): () => void {
  const root = createRoot(container);
  root.render(<StrictMode>{view}</StrictMode>);
  return () => root.unmount();
}

export const mountReact = (example: Example, container: HTMLElement) =>
  render(examples[example], container);
