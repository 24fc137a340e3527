/** While nothing happens, countdowns still need redrawing. */
const IDLE_INTERVAL = 200;
const MIN_INTERVAL = 30;
/** The app gets this many times as long as the panel took. */
const REST_FACTOR = 6;

/** Renders in animation frames, and less often the longer that takes, so the app is never starved. */
export class Pacer {
  readonly #render: () => void;
  #frame: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #restUntil = 0;
  #isRunning = false;

  constructor(render: () => void) {
    this.#render = render;
  }

  setRunning(isRunning: boolean): void {
    this.#isRunning = isRunning;
    if (isRunning) return this.request();
    clearTimeout(this.#timer);
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }

  request(): void {
    if (!this.#isRunning || this.#frame !== undefined) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = undefined;
      const start = performance.now();
      if (start < this.#restUntil) return this.request();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.request(), IDLE_INTERVAL);
      this.#render();
      const end = performance.now();
      this.#restUntil = end + Math.max(MIN_INTERVAL, (end - start) * REST_FACTOR);
    });
  }
}
