import type { Page } from '@playwright/test';

/** Reads and drives the shop that the Next.js and Nuxt starters both show. */
export function shopIn(page: Page) {
  const fetched: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.startsWith('/api/')) fetched.push(pathname);
  });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  return {
    /** The paths under `/api/` that the browser has asked for. */
    fetched,
    button,
    cart: () => page.getByRole('status').textContent(),
    canOrder: () => button('Order').isEnabled(),
    /** A machine writes its save as it starts, so by then the page has hydrated. */
    hydrated: () => page.waitForFunction(() => localStorage.getItem('cart')),
  };
}
