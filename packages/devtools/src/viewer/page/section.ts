import { type Child, h } from '../../inspector/ui/dom.js';
import type { Status } from '../wire/page-frames.js';

/** A part of the sidebar. There is no `status` while the server cannot be reached. */
export interface Section {
  readonly element: HTMLElement;
  render?(status: Status | undefined): void;
}

export const section = (title: string, tool: Child, ...children: Child[]): HTMLElement =>
  h('section', { 'aria-label': title }, h('div', 'heading', h('h2', {}, title), tool), ...children);

/** Shows an element for each key, and keeps that of a key that stays, with its focus and its input. */
export function keyedList<T>(
  list: HTMLElement,
  draw: (item: T) => HTMLElement,
): (items: readonly T[], keyOf: (item: T) => string) => HTMLElement[] {
  let drawn = new Map<string, HTMLElement>();
  return (items: readonly T[], keyOf: (item: T) => string): HTMLElement[] => {
    drawn = new Map(items.map((item) => [keyOf(item), drawn.get(keyOf(item)) ?? draw(item)]));
    const elements = [...drawn.values()];
    const wanted = new Set<Element>(elements);
    for (const child of [...list.children]) if (!wanted.has(child)) child.remove();
    elements.forEach((element, i) => {
      if (list.children[i] !== element) list.insertBefore(element, list.children[i] ?? null);
    });
    return elements;
  };
}
