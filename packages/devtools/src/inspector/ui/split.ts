import { h, onDrag, onKeys } from './dom.js';
import type { Choices } from './preferences.js';

/** Neither half can be made smaller than this share, so no pane can be lost. */
const LEAST = 0.08;
const KEY_STEP = 0.03;

export interface SplitOptions {
  /** What its share is remembered by. */
  readonly id: string;
  /** What is in its first half. */
  readonly label: string;
  readonly direction: 'row' | 'column';
  /** How much of the room its first half gets, until the reader moves it. */
  readonly share: number;
}

/** Two elements, side by side or one above the other, with a line between them that can be moved. */
export function split(
  options: SplitOptions,
  halves: readonly [HTMLElement, HTMLElement],
  choices: Choices,
): HTMLElement {
  const { id, label, direction } = options;
  const isRow = direction === 'row';
  const line = h('div', {
    class: 'splitter',
    role: 'separator',
    tabindex: 0,
    'aria-label': `Resize ${label}`,
    'aria-orientation': isRow ? 'vertical' : 'horizontal',
    'aria-valuemin': LEAST * 100,
    'aria-valuemax': 100 - LEAST * 100,
  });
  const element = h('div', `split in-${direction}`, halves[0], line, halves[1]);

  let share = 0;
  const show = (wanted: number): void => {
    share = Math.min(1 - LEAST, Math.max(LEAST, wanted));
    element.style.setProperty('--shares', `minmax(0, ${share}fr) 1px minmax(0, ${1 - share}fr)`);
    line.setAttribute('aria-valuenow', `${Math.round(share * 100)}`);
  };
  const move = (wanted: number): void => {
    show(wanted);
    choices.choose({ shares: { ...choices.current.shares, [id]: share } });
  };
  show(choices.current.shares?.[id] ?? options.share);

  onDrag(line, ({ clientX, clientY }) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    move(isRow ? (clientX - left) / width : (clientY - top) / height);
  });
  line.addEventListener('dblclick', () => move(options.share));
  onKeys(line, {
    [isRow ? 'ArrowLeft' : 'ArrowUp']: () => move(share - KEY_STEP),
    [isRow ? 'ArrowRight' : 'ArrowDown']: () => move(share + KEY_STEP),
    Enter: () => move(options.share),
  });
  return element;
}
