import { h, onDrag, onKeys } from './dom.js';
import type { Choices, Preferences } from './preferences.js';

/** Where in the page the panel is. A sheet is at the bottom, over the page. */
export type Side = Preferences['dock'] | 'sheet';

const KEY_STEP = 24;
/** For each side: the preference that has its size, the least size, and its share of the window at first. */
const SIZES = {
  bottom: { kept: 'height', least: 180, share: 0.46 },
  sheet: { kept: 'sheet', least: 180, share: 0.66 },
  right: { kept: 'width', least: 320, share: 0.42 },
  left: { kept: 'width', least: 320, share: 0.42 },
} as const;

/** The docked panel's edge. It sizes the panel, and pads the page so that none of it is covered. */
export class Edge {
  readonly element: HTMLElement = h('div', {
    class: 'handle',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Resize the inspector',
  });
  readonly #panel: HTMLElement;
  readonly #choices: Choices;
  #side: Side = 'bottom';
  #size = 0;
  #undo: (() => void) | undefined;

  constructor(panel: HTMLElement, choices: Choices) {
    this.#panel = panel;
    this.#choices = choices;
    const resize = (size: number): void =>
      choices.choose({ [SIZES[this.#side].kept]: Math.round(size) });
    onDrag(this.element, ({ clientX, clientY }) => {
      const { bottom, left, right } = panel.getBoundingClientRect();
      const up = bottom - clientY;
      resize({ bottom: up, sheet: up, right: right - clientX, left: clientX - left }[this.#side]);
    });
    const push = (steps: Partial<Record<Side, number>>) => (): void =>
      resize(this.#size + (steps[this.#side] ?? 0) * KEY_STEP);
    onKeys(this.element, {
      ArrowUp: push({ bottom: 1, sheet: 1 }),
      ArrowDown: push({ bottom: -1, sheet: -1 }),
      ArrowLeft: push({ right: 1, left: -1 }),
      ArrowRight: push({ right: -1, left: 1 }),
    });
  }

  moveTo(side: Side): void {
    this.release();
    this.#side = side;
    const { kept, share, ...sizes } = SIZES[side];
    const room = kept === 'width' ? innerWidth : innerHeight;
    const least = Math.min(sizes.least, room);
    const most = Math.max(least, room - 40);
    const wanted = this.#choices.current[kept] ?? Math.round(room * share);
    const size = (this.#size = Math.min(most, Math.max(least, wanted)));

    this.#panel.style.setProperty('--size', `${size}px`);
    const orientation = kept === 'width' ? 'vertical' : 'horizontal';
    const aria = { orientation, valuenow: size, valuemin: least, valuemax: most };
    for (const [name, value] of Object.entries(aria)) {
      this.element.setAttribute(`aria-${name}`, `${value}`);
    }
    if (side === 'sheet') return;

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
