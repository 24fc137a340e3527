import {
  inspect,
  type Path,
  preview,
  type Redactor,
  REDACTED,
  toPlain,
} from '../../values/index.js';
import { button, fill, h } from './dom.js';
import { editButton, type Editing } from './value-editor.js';
import { short } from './words.js';

const PAGE = 50;
const PREVIEW_LENGTH = 90;
const MAX_STRING = 5000;

/**
 * Draws values a level and a page at a time, as they are opened. What is open is kept by path, so
 * it stays open as the value changes.
 */
export class ValueTree {
  /** How many entries are on show at each path that the reader has opened or closed. */
  readonly #shown = new Map<string, number>();
  /** What to hide in the values that are drawn from now on. */
  hides: Redactor | undefined;
  /** If set, those values can be edited. */
  editing: Editing | undefined;

  /** The entries of a value, opened `depth` levels further at first. */
  entriesOf(value: unknown, path: Path, depth = 0): HTMLElement {
    const id = JSON.stringify(path);
    const { size, entries } = inspect(value, { path, hides: this.hides });
    if (!size) return h('div', 'value', this.#preview(value, path));

    const list = h('ul', 'values');
    const more = button('', () => this.#shown.set(id, extend(PAGE)), 'link');
    const footer = h('li', {}, more);
    let count = 0;
    const extend = (by: number): number => {
      const page = entries(count, by);
      const items = page.map(([key, item]) => this.item(key, item, [...path, key], depth));
      count += by;
      footer.before(...items);
      footer.hidden = count >= size;
      more.textContent = `Show more (${(size - count).toLocaleString('en')} left)`;
      return count;
    };
    more.dataset.key = `more ${id}`;
    list.append(footer);
    extend(this.#shown.get(id) || PAGE);
    return list;
  }

  /** One entry, as a list item. */
  item(key: string | number, value: unknown, path: Path, depth: number): HTMLElement {
    const id = JSON.stringify(path);
    const name = h('span', 'key', `${short(`${key}`)}: `);
    const { size } = inspect(value, { path, hides: this.hides });
    if (!size)
      return this.#editable(h('li', 'value', name, this.#preview(value, path)), value, path);

    const item = h('li');
    const isOpen = (): boolean => !!(this.#shown.get(id) ?? depth);
    const inside = h('div', 'inside');
    const show = (): void => {
      toggle.setAttribute('aria-expanded', `${isOpen()}`);
      fill(inside, isOpen() && this.entriesOf(value, path, Math.max(0, depth - 1)));
    };
    const flip = (): void => {
      this.#shown.set(id, isOpen() ? 0 : PAGE);
      show();
    };
    const toggle = button('', flip, 'toggle');
    toggle.dataset.key = id;
    toggle.append(name, this.#preview(value, path));
    item.append(toggle);
    this.#editable(item, value, path).append(inside);
    show();
    return item;
  }

  #editable(row: HTMLElement, value: unknown, path: Path): HTMLElement {
    const { editing, hides } = this;
    if (!editing || value === REDACTED || value === '[redacted]') return row;
    const copyOf = () => (value === undefined ? null : toPlain(value, { path, hides }));
    row.classList.add('editable');
    row.append(editButton(row, path, copyOf, editing));
    return row;
  }

  #preview(value: unknown, path: Path): HTMLElement {
    const length = typeof value === 'string' ? MAX_STRING : PREVIEW_LENGTH;
    return h('span', typeof value, preview(value, { path, length, hides: this.hides }));
  }
}
