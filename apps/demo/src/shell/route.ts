import { page } from './page.js';

const EXAMPLES = ['account', 'player', 'uploads', 'shared'] as const;

export interface Route {
  example: (typeof EXAMPLES)[number];
  framework: 'react' | 'vue';
}

/** The examples that each framework has a version of. */
export type Example = Exclude<Route['example'], 'shared'>;

/** Shows what the address names, such as `#/player/vue`. `show` returns what takes that away. */
export function followRoute(show: (route: Route) => () => void): void {
  let hide: (() => void) | undefined;
  const follow = () => {
    const [, example, framework] = location.hash.split('/');
    const route: Route = {
      example: EXAMPLES.find((known) => known === example) ?? 'account',
      framework: framework === 'vue' ? 'vue' : 'react',
    };
    hide?.();
    dressPage(route);
    hide = show(route);
  };
  addEventListener('hashchange', follow);
  follow();
}

function dressPage(route: Route): void {
  for (const link of page.querySelectorAll<HTMLAnchorElement>('nav a')) {
    const { example = route.example, framework = route.framework } = link.dataset;
    link.href = `#/${example}/${framework}`;
    link.ariaCurrent = example === route.example && framework === route.framework ? 'page' : null;
  }
  for (const part of page.querySelectorAll<HTMLElement>('[data-on]')) {
    part.hidden = !part.dataset.on?.split(' ').includes(route.example);
  }
  document.title = `${page.querySelector('.intro:not([hidden]) h1')?.textContent} · Treestate`;
}
