import { page } from './page.js';

const sources = import.meta.glob<string>(['../trees/*.ts', '../shared.ts'], {
  query: '?raw',
  import: 'default',
});

/** Fills each `<details data-source>` with the file that it names, when it is first opened. */
export function showSources(): void {
  for (const details of page.querySelectorAll<HTMLElement>('details[data-source]')) {
    const load = sources[`../${details.dataset.source}`]!;
    const show = async () => {
      const listing = details.appendChild(document.createElement('pre'));
      listing.tabIndex = 0;
      listing.textContent = await load().catch(() => 'The file could not be loaded.');
      details.scrollIntoView({ block: 'nearest' });
    };
    details.addEventListener('toggle', show, { once: true });
  }
}

/** Shows what to look for in the inspector, with links that open it. A production build has neither. */
export function leadToInspector(open: () => void): void {
  for (const hint of page.querySelectorAll<HTMLElement>('.look')) {
    hint.hidden = false;
    hint.querySelector('a')!.addEventListener('click', (event) => {
      event.preventDefault();
      open();
    });
  }
}
