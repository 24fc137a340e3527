import { button, h, onKeys } from './dom.js';

/** Shows one of several elements at a time. The others keep their size, and so their scroll positions. */
export function tabs(pages: Readonly<Record<string, HTMLElement>>): HTMLElement {
  const labels = Object.keys(pages);
  const panels = labels.map((label) =>
    h('div', { role: 'tabpanel', 'aria-label': label }, pages[label]),
  );
  const select = (chosen: number): void =>
    buttons.forEach((tab, i) => {
      tab.setAttribute('aria-selected', `${i === chosen}`);
      tab.tabIndex = i === chosen ? 0 : -1;
      panels[i]!.classList.toggle('behind', i !== chosen);
    });
  const buttons = labels.map((label, i) => {
    const tab = button(label, () => select(i), 'tab');
    const step = (by: number) => (): void => {
      const next = (i + by + labels.length) % labels.length;
      select(next);
      buttons[next]!.focus();
    };
    tab.setAttribute('role', 'tab');
    onKeys(tab, { ArrowLeft: step(-1), ArrowRight: step(1) });
    return tab;
  });
  select(0);
  return h(
    'div',
    'tabs',
    h('div', { role: 'tablist', 'aria-label': 'Panes' }, ...buttons),
    ...panels,
  );
}
