import { h, onKeys } from './dom.js';

export const ROW_HEIGHT = 24;
const OVERSCAN = 4;

export interface ListOptions<T> {
  readonly label: string;
  /** Its rows say their level, and whether they are expanded. */
  readonly isTree?: boolean;
  /** New items come at the end, and the list follows them for as long as it is scrolled there. */
  readonly followsEnd?: boolean;
  draw(item: T): HTMLElement;
  /** For an item that can change: its row is drawn again when this does. */
  version?(item: T): unknown;
  onPick(item: T): void;
  onActivate?(item: T): void;
}

/** A list box that has elements only for the rows in sight. */
export class VirtualList<T> {
  readonly element: HTMLElement;
  readonly #sheet = h('div', { class: 'sheet', role: 'presentation' });
  readonly #options: ListOptions<T>;
  #rows = new Map<T, { readonly element: HTMLElement; readonly version: unknown }>();
  #items: readonly T[] = [];
  #picked: T | undefined;
  #isAtEnd = true;
  /** Where this class last left the scroll position. Anywhere else, the reader has moved it. */
  #scrollTop = 0;
  #rowsDrawn = 0;

  constructor(options: ListOptions<T>) {
    this.#options = options;
    const role = options.isTree ? 'tree' : 'listbox';
    const attributes = { class: 'list', role, tabindex: 0, 'aria-label': options.label };
    const list = (this.element = h('div', attributes, this.#sheet));
    list.addEventListener('scroll', () => this.show(this.#items, this.#picked));

    // On a busy list, the row that a click began on has moved away by the time that it ends.
    list.addEventListener('mousedown', ({ target, button, detail }) => {
      const [item] = [...this.#rows].find(([, row]) => row.element.contains(target as Node)) ?? [];
      if (item === undefined || button !== 0) return;
      if (detail === 2 && item === this.#picked) options.onActivate?.(item);
      else this.pick(item);
    });
    const page = (): number => Math.floor(list.clientHeight / ROW_HEIGHT);
    onKeys(list, {
      ArrowUp: () => this.#step(-1),
      ArrowDown: () => this.#step(1),
      PageUp: () => this.#step(-page()),
      PageDown: () => this.#step(page()),
      Home: () => this.pick(this.#items[0]),
      End: () => this.pick(this.#items.at(-1)),
      Enter: () => this.#picked !== undefined && options.onActivate?.(this.#picked),
    });
  }

  /** Scrolls to the newest item at the next `show`. */
  followEnd(): void {
    this.#isAtEnd = true;
    this.#scrollTop = this.element.scrollTop;
  }

  show(items: readonly T[], picked: T | undefined): void {
    const { element: list } = this;
    const { clientHeight } = list;
    let top = list.scrollTop;
    if (top !== this.#scrollTop) {
      this.#isAtEnd = top + clientHeight > (this.#items.length - 0.5) * ROW_HEIGHT;
    }
    if (this.#options.followsEnd && this.#isAtEnd && picked === undefined) {
      top = Infinity;
    } else if (items !== this.#items) {
      // The row at the top stays there, though older ones have gone.
      const was = Math.floor(top / ROW_HEIGHT);
      const is = items.indexOf(this.#items[was]!);
      if (is >= 0) top += (is - was) * ROW_HEIGHT;
    }
    this.#items = items;
    this.#picked = picked;
    this.#scrollTo(top, clientHeight);
  }

  #scrollTo(wanted: number, viewHeight: number): void {
    const { element: list } = this;
    const height = this.#items.length * ROW_HEIGHT;
    const top = Math.max(0, Math.min(wanted, height - viewHeight));
    this.#sheet.style.height = `${height}px`;
    this.#drawRows(Math.floor(top / ROW_HEIGHT), Math.ceil((top + viewHeight) / ROW_HEIGHT));
    if (list.scrollTop !== top) list.scrollTop = top;
    this.#scrollTop = list.scrollTop;
  }

  #drawRows(from: number, to: number): void {
    const first = Math.max(0, from - OVERSCAN);
    const old = this.#rows;
    this.#rows = new Map();
    const elements = this.#items.slice(first, to + OVERSCAN).map((item, i) => {
      const version = this.#options.version?.(item);
      let row = old.get(item);
      if (!row || row.version !== version) {
        row = { element: this.#options.draw(item), version };
        row.element.id = `${this.#options.label}-${this.#rowsDrawn++}`;
        row.element.setAttribute('role', this.#options.isTree ? 'treeitem' : 'option');
      }
      const { element } = row;
      element.style.top = `${(first + i) * ROW_HEIGHT}px`;
      element.setAttribute('aria-selected', `${item === this.#picked}`);
      element.setAttribute('aria-posinset', `${first + i + 1}`);
      element.setAttribute('aria-setsize', `${this.#items.length}`);
      this.#rows.set(item, row);
      return element;
    });

    const { children } = this.#sheet;
    if (children.length !== elements.length || elements.some((row, i) => row !== children[i])) {
      this.#sheet.replaceChildren(...elements);
    }
    const current = this.#rows.get(this.#picked!)?.element.id;
    if (current) this.element.setAttribute('aria-activedescendant', current);
    else this.element.removeAttribute('aria-activedescendant');
  }

  #step(by: number): void {
    const last = this.#items.length - 1;
    const at = this.#items.indexOf(this.#picked!);
    this.pick(this.#items[at < 0 ? last : Math.max(0, Math.min(last, at + by))]);
  }

  /** Picks an item as the reader would, and scrolls to it. */
  pick(item: T | undefined): void {
    if (item === undefined) return;
    const { scrollTop, clientHeight } = this.element;
    const top = this.#items.indexOf(item) * ROW_HEIGHT;
    this.#picked = item;
    this.#scrollTo(
      Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight)),
      clientHeight,
    );
    this.#options.onPick(item);
  }
}
