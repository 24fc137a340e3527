import type { ComponentType, ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';
import { settle } from './react.js';

export const serverIn = (Mode: ComponentType<{ children: ReactNode }>) => ({
  serve: (page: ReactNode) => renderToString(<Mode>{page}</Mode>),

  /** A mismatch goes to the console, and so fails the test. */
  async hydrate(html: string, page: ReactNode) {
    const container = document.createElement('div');
    container.innerHTML = html;
    await settle(() => {
      const root = hydrateRoot(container, <Mode>{page}</Mode>, {
        onRecoverableError: console.error,
      });
      onTestFinished(() => settle(() => root.unmount()));
    });
    return container;
  },
});
