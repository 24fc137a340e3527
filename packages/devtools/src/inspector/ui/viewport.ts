import type { Point, Rect, Size } from '../../layout/drawing.js';
import { changeDetector, onKeys } from './dom.js';
import { onGestures } from './gestures.js';

const MAX_SCALE = 3;
const MAX_FITTED_SCALE = 1.15;
/** The smallest words of a chart are then 11 px. The view never goes below this by itself. */
const READABLE_SCALE = 1;
/** How far from the frame's edge the view keeps what it follows. */
const CLEARANCE = 32;
const KEY_STEP = 48;
export const ZOOM_STEP = 1.25;

export interface ViewportEvents {
  click(target: Element): void;
  /** It has begun or ceased to follow. */
  changed(): void;
}

const around = (rects: readonly Rect[]): Rect => {
  const [x, y] = [Math.min(...rects.map((r) => r.x)), Math.min(...rects.map((r) => r.y))];
  const right = Math.max(...rects.map((r) => r.x + r.width));
  return { x, y, width: right - x, height: Math.max(...rects.map((r) => r.y + r.height)) - y };
};

/** Pans and zooms a drawing inside a frame. */
export class Viewport {
  readonly #frame: HTMLElement;
  readonly #scene: SVGElement;
  readonly #events: ViewportEvents;
  #hasNewFocus = changeDetector();
  #content: Size = { width: 1, height: 1 };
  #x = 0;
  #y = 0;
  #scale = 1;
  /** Who is steering: the machine, the Fit button, or the reader. */
  #mode: 'follow' | 'fit' | 'manual' = 'follow';

  constructor(frame: HTMLElement, scene: SVGElement, events: ViewportEvents) {
    this.#frame = frame;
    this.#scene = scene;
    this.#events = events;
    onGestures(frame, {
      pan: (dx, dy) => this.#pan(dx, dy),
      zoom: (factor, about) => this.zoom(factor, about),
      click: events.click,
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

  get isFollowing(): boolean {
    return this.#mode === 'follow';
  }

  follow(isOn: boolean): void {
    this.#hasNewFocus = changeDetector();
    this.#steer(isOn ? 'follow' : 'manual');
  }

  fit(): void {
    this.#steer('fit');
    this.#showAll();
  }

  zoom(factor: number, about?: Point): void {
    const { clientWidth, clientHeight } = this.#frame;
    const { x, y } = about ?? { x: clientWidth / 2, y: clientHeight / 2 };
    const least = Math.min(this.#fittedScale, 0.5) / 2;
    const scale = Math.max(least, Math.min(MAX_SCALE, this.#scale * factor));
    const ratio = scale / this.#scale;
    this.#steer('manual');
    this.#place(x - (x - this.#x) * ratio, y - (y - this.#y) * ratio, scale);
  }

  /** Stops following, and puts a box in the middle at a size that can be read. */
  goTo(box: Rect): void {
    this.#steer('manual');
    this.#bringIn(box, Math.max(READABLE_SCALE, this.#scale), true);
  }

  /** After a new layout, moves the view so that a box seems to have stayed where it was. */
  hold(was: Rect, is: Rect, content: Size): void {
    this.#content = content;
    const scale = this.#scale;
    this.#place(this.#x + (was.x - is.x) * scale, this.#y + (was.y - is.y) * scale, scale);
    if (this.#mode !== 'fit' && is.width * is.height > was.width * was.height)
      this.#bringIn(is, scale);
  }

  /**
   * While following, shows the whole drawing if it can be read so, and else as many of `boxes` as it
   * can, the first before the others. It looks again only when one of `reasons` has changed.
   */
  update(content: Size, boxes: readonly Rect[], ...reasons: unknown[]): void {
    const isSameDrawing = content === this.#content;
    this.#content = content;
    const { clientWidth, clientHeight } = this.#frame;
    if (this.#mode === 'manual') return;
    if (this.#mode === 'fit' || this.#fittedScale >= READABLE_SCALE) {
      this.#hasNewFocus();
      return this.#showAll();
    }
    if (!this.#hasNewFocus(clientWidth, clientHeight, ...reasons) && isSameDrawing) return;

    const fits = ({ width, height }: Size): boolean =>
      width <= clientWidth && height <= clientHeight;
    const focus = boxes.reduce(
      (kept, box) => (fits(around([kept, box])) ? around([kept, box]) : kept),
      boxes[0] ?? { x: 0, y: 0, width: 0, height: 0 },
    );
    this.#bringIn(focus, READABLE_SCALE, !isSameDrawing, isSameDrawing);
  }

  /** Centres a box unless it is well in sight, and shows no more emptiness than it has to. */
  #bringIn(box: Rect, scale: number, centres = false, glides = false): void {
    const along = (offset: number, room: number, whole: number, start: number, size: number) => {
      if (whole <= room) return (room - whole) / 2;
      const clearance = Math.min(CLEARANCE, (room - size) / 2);
      const isInSight = offset + start >= clearance && offset + start + size <= room - clearance;
      const stays = isInSight && size <= room && !centres && scale === this.#scale;
      // Of a box that is too large, the heading matters most.
      const lead = size > room ? CLEARANCE / 4 : (room - size) / 2;
      const wanted = stays ? offset : lead - start;
      return Math.round(Math.min(0, Math.max(room - whole, wanted)));
    };
    const { clientWidth, clientHeight } = this.#frame;
    const { width, height } = this.#content;
    this.#place(
      along(this.#x, clientWidth, width * scale, box.x * scale, box.width * scale),
      along(this.#y, clientHeight, height * scale, box.y * scale, box.height * scale),
      scale,
      glides && scale === this.#scale,
    );
  }

  get #fittedScale(): number {
    const { clientWidth, clientHeight } = this.#frame;
    const { width, height } = this.#content;
    return Math.min(MAX_FITTED_SCALE, (clientWidth || 1) / width, (clientHeight || 1) / height);
  }

  #steer(mode: 'follow' | 'fit' | 'manual'): void {
    if (mode === this.#mode) return;
    this.#mode = mode;
    this.#events.changed();
  }

  #showAll(): void {
    const { clientWidth, clientHeight } = this.#frame;
    const { width, height } = this.#content;
    const scale = this.#fittedScale;
    this.#place((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale);
  }

  #pan(dx: number, dy: number): void {
    this.#steer('manual');
    this.#place(this.#x + dx, this.#y + dy, this.#scale);
  }

  #place(x: number, y: number, scale: number, glides = false): void {
    if (x === this.#x && y === this.#y && scale === this.#scale) return;
    [this.#x, this.#y, this.#scale] = [x, y, scale];
    this.#scene.classList.toggle('glides', glides);
    this.#scene.setAttribute('transform', `translate(${x} ${y}) scale(${scale})`);
  }
}
