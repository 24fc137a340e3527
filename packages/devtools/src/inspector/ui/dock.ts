import { h, onDrag, onKeys } from './dom.js';
import type { Preferences } from './preferences.js';

const MIN_SIZE = { height: 180, width: 320 };
const KEY_STEP = 24;

/** Sizes the panel, and pads the page by as much, so that the panel covers none of it. */
export class Dock {
  readonly handle: HTMLElement = h('div', {
    class: 'handle',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Resize the inspector',
  });
  readonly #panel: HTMLElement;
  #side: Preferences['dock'] = 'bottom';
  #size = 0;
  #undo: (() => void) | undefined;

  constructor(panel: HTMLElement, choose: (choice: Partial<Preferences>) => void) {
    this.#panel = panel;
    const resize = (size: number): void => choose({ [this.#dimension]: Math.round(size) });
    onDrag(this.handle, (_dx, _dy, { clientX, clientY }) => {
      const { bottom, left, right } = panel.getBoundingClientRect();
      resize(
        { bottom: bottom - clientY, right: right - clientX, left: clientX - left }[this.#side],
      );
    });
    const push = (steps: Partial<Record<Preferences['dock'], number>>) => (): void =>
      resize(this.#size + (steps[this.#side] ?? 0) * KEY_STEP);
    onKeys(this.handle, {
      ArrowUp: push({ bottom: 1 }),
      ArrowDown: push({ bottom: -1 }),
      ArrowLeft: push({ right: 1, left: -1 }),
      ArrowRight: push({ right: -1, left: 1 }),
    });
  }

  get #dimension(): 'height' | 'width' {
    return this.#side === 'bottom' ? 'height' : 'width';
  }

  apply(preferences: Preferences): void {
    this.release();
    const side = (this.#side = preferences.dock);
    const dimension = this.#dimension;
    const room = dimension === 'height' ? innerHeight : innerWidth;
    const least = Math.min(MIN_SIZE[dimension], room);
    const most = Math.max(least, room - 40);
    const wanted = preferences[dimension] ?? Math.round(room * (side === 'bottom' ? 0.46 : 0.42));
    const size = (this.#size = Math.min(most, Math.max(least, wanted)));

    this.#panel.dataset.dock = side;
    this.#panel.style.setProperty('--size', `${size}px`);
    const orientation = side === 'bottom' ? 'horizontal' : 'vertical';
    const aria = { orientation, valuenow: size, valuemin: least, valuemax: most };
    for (const [name, value] of Object.entries(aria)) {
      this.handle.setAttribute(`aria-${name}`, `${value}`);
    }
    if (!preferences.open) return;

    const { style } = document.documentElement;
    const names = [`padding-${side}`, `scroll-padding-${side}`, `--treestate-inspector-${side}`];
    const old = names.map((name) => style.getPropertyValue(name));
    for (const name of names) style.setProperty(name, `${size}px`);
    this.#undo = () => names.forEach((name, i) => style.setProperty(name, old[i]!));
  }

  /** Gives the page its room back. */
  release(): void {
    this.#undo?.();
    this.#undo = undefined;
  }
}
