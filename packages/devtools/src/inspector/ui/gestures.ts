import type { Point } from '../../layout/drawing.js';

/** A press that moves no further than this is a click. */
const SLOP = 5;

export interface Gestures {
  pan(dx: number, dy: number): void;
  /** `about` is from the element's top left corner. */
  zoom(factor: number, about: Point): void;
  click(target: Element): void;
}

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

/** Turns the wheel, and one or two pointers, into pans, zooms and clicks. */
export function onGestures(element: HTMLElement, gestures: Gestures): void {
  const pointers = new Map<number, Point>();
  /** What the first pointer went down on, for as long as that may yet be a click. */
  let pressed: Element | undefined;
  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || pointers.size === 2) return;
    pressed = pointers.size ? undefined : (event.target as Element);
    pointers.set(event.pointerId, placeOf(event));
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from || (pressed && distance(from, to) <= SLOP)) return;
    pressed = undefined;
    pointers.set(event.pointerId, to);
    gestures.pan((to.x - from.x) / pointers.size, (to.y - from.y) / pointers.size);
    const other = [...pointers.values()].find((point) => point !== to);
    if (!other) return;
    const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
    gestures.zoom((distance(to, other) || 1) / (distance(from, other) || 1), middle);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    element.addEventListener(type, (event) => {
      if (pointers.delete(event.pointerId) && pressed && type === 'pointerup') {
        gestures.click(pressed);
      }
      pressed = undefined;
    });
  }

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // A pinch on a trackpad comes as a wheel event with Ctrl, in much smaller steps.
    const pixels = event.deltaY * (event.deltaMode ? 16 : 1) * (event.ctrlKey ? 5 : 1);
    gestures.zoom(Math.exp(-Math.max(-150, Math.min(150, pixels)) / 500), placeOf(event));
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}
