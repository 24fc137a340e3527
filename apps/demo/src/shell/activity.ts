import { page } from './page.js';

/** Hears key presses and clicks, except those in the inspector, which is outside the page. */
export function watchActivity(listener: () => void): () => void {
  const watching = new AbortController();
  const hear = ({ target }: Event) => {
    if (target instanceof Node && (page.contains(target) || target.contains(page))) listener();
  };
  addEventListener('keydown', hear, { signal: watching.signal });
  addEventListener('click', hear, { signal: watching.signal });
  return () => watching.abort();
}
