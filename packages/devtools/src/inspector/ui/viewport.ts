import type { Point, Rect, Size } from '../../layout/drawing.js';
import { onKeys } from './dom.js';
import { onGestures } from './gestures.js';

const MAX_SCALE = 3;
const MAX_FITTED_SCALE = 1.15;
/** Below this, words cannot be read, and the view shows the active states instead of everything. */
const READABLE_SCALE = 0.5;
const CLOSE_UP_SCALE = 0.75;
const KEY_STEP = 48;
export const ZOOM_STEP = 1.25;

/** Pans and zooms a drawing inside a frame. */
export class Viewport {
  readonly #frame: HTMLElement;
  readonly #scene: SVGElement;
  #content: Size = { width: 1, height: 1 };
  #x = 0;
  #y = 0;
  #scale = 1;
  /** Who is steering: the inspector, the Fit button, or the reader. */
  #mode: 'auto' | 'fit' | 'manual' = 'auto';

  constructor(frame: HTMLElement, scene: SVGElement, click: (target: Element) => void) {
    this.#frame = frame;
    this.#scene = scene;
    onGestures(frame, {
      pan: (dx, dy) => this.#pan(dx, dy),
      zoom: (factor, about) => this.zoom(factor, about),
      click,
    });
    onKeys(frame, {
      ArrowLeft: () => this.#pan(KEY_STEP, 0),
      ArrowRight: () => this.#pan(-KEY_STEP, 0),
      ArrowUp: () => this.#pan(0, KEY_STEP),
      ArrowDown: () => this.#pan(0, -KEY_STEP),
      '+': () => this.zoom(ZOOM_STEP),
      '=': () => this.zoom(ZOOM_STEP),
      '-': () => this.zoom(1 / ZOOM_STEP),
      '0': () => this.fit(),
    });
  }

  /** Takes the steering back, for a different chart. */
  reset(): void {
    this.#mode = 'auto';
  }

  fit(): void {
    this.#mode = 'fit';
    this.#showAll();
  }

  zoom(factor: number, about?: Point): void {
    const { clientWidth, clientHeight } = this.#frame;
    const { x, y } = about ?? { x: clientWidth / 2, y: clientHeight / 2 };
    const least = Math.min(this.#fittedScale, READABLE_SCALE) / 2;
    const scale = Math.max(least, Math.min(MAX_SCALE, this.#scale * factor));
    const ratio = scale / this.#scale;
    this.#mode = 'manual';
    this.#place(x - (x - this.#x) * ratio, y - (y - this.#y) * ratio, scale);
  }

  /** Unless the reader is steering, keeps the whole drawing in sight or, if it is too large, `focus`. */
  update(content: Size, focus: Rect | undefined): void {
    this.#content = content;
    if (this.#mode === 'manual') return;
    if (this.#mode === 'fit' || !focus || this.#fittedScale >= READABLE_SCALE)
      return this.#showAll();

    const scale = CLOSE_UP_SCALE;
    const along = (offset: number, room: number, whole: number, start: number, size: number) => {
      if (whole * scale <= room) return (room - whole * scale) / 2;
      const from = offset + start * scale;
      const isInSight = this.#scale === scale && from >= 0 && from + size * scale <= room;
      const wanted = isInSight ? offset : room / 2 - (start + size / 2) * scale;
      return Math.min(0, Math.max(room - whole * scale, wanted));
    };
    const { clientWidth, clientHeight } = this.#frame;
    this.#place(
      along(this.#x, clientWidth, content.width, focus.x, focus.width),
      along(this.#y, clientHeight, content.height, focus.y, focus.height),
      scale,
    );
  }

  get #fittedScale(): number {
    const { clientWidth, clientHeight } = this.#frame;
    const { width, height } = this.#content;
    return Math.min(MAX_FITTED_SCALE, (clientWidth || 1) / width, (clientHeight || 1) / height);
  }

  #showAll(): void {
    const { clientWidth, clientHeight } = this.#frame;
    const { width, height } = this.#content;
    const scale = this.#fittedScale;
    this.#place((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale);
  }

  #pan(dx: number, dy: number): void {
    this.#mode = 'manual';
    this.#place(this.#x + dx, this.#y + dy, this.#scale);
  }

  #place(x: number, y: number, scale: number): void {
    if (x === this.#x && y === this.#y && scale === this.#scale) return;
    [this.#x, this.#y, this.#scale] = [x, y, scale];
    this.#scene.setAttribute('transform', `translate(${x} ${y}) scale(${scale})`);
  }
}
