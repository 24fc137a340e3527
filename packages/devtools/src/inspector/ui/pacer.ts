/** While nothing happens, countdowns still need redrawing. */
const IDLE_INTERVAL = 200;
const MIN_REST = 30;
/** The app gets this many times as long as the panel took. */
const REST_FACTOR = 6;
/** However slow a render was, the next is due so soon that the panel stays within half a second. */
const MAX_REST = 200;

/** Renders in animation frames, and less often the longer that takes, so the app is never starved. */
export class Pacer {
  readonly #render: () => void;
  #window: Window | undefined;
  #frame: number | undefined;
  #timer: number | undefined;
  #restUntil = 0;

  constructor(render: () => void) {
    this.#render = render;
  }

  /** Goes by the frames of the window that the panel is in: a hidden one has none. With none, stops. */
  runIn(window: Window | undefined): void {
    if (window !== this.#window) {
      this.#window?.clearTimeout(this.#timer);
      if (this.#frame !== undefined) this.#window?.cancelAnimationFrame(this.#frame);
      this.#frame = this.#timer = undefined;
      this.#window = window;
    }
    this.request();
  }

  request(): void {
    const window = this.#window;
    if (!window || this.#frame !== undefined) return;
    this.#frame = window.requestAnimationFrame(() => {
      this.#frame = undefined;
      const start = performance.now();
      if (start < this.#restUntil) return this.request();
      window.clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.request(), IDLE_INTERVAL);
      this.#render();
      const end = performance.now();
      this.#restUntil = end + Math.min(MAX_REST, Math.max(MIN_REST, (end - start) * REST_FACTOR));
    });
  }
}
