import { shape } from '../../svg/shape.js';
import type { ChartOverlay } from './chart-marks.js';
import { ChartScene } from './chart-scene.js';
import { changeDetector, h, setText, toElement } from './dom.js';
import { iconButton } from './icons.js';
import { Layouts } from './layouts.js';
import type { Store, View } from './store.js';
import { Viewport, ZOOM_STEP } from './viewport.js';
import { innermost, namesText, short } from './words.js';

const NO_MACHINES = 'No machines yet. Each one that starts from now on will show here.';

/** The statechart of the machine on show, as it is now or as it was after the step on show. */
export class ChartView implements View {
  readonly element: HTMLElement;
  readonly #store: Store;
  readonly #layouts: Layouts;
  readonly #scene = new ChartScene();
  readonly #canvas = h('div', { class: 'canvas', tabindex: 0, role: 'application' });
  readonly #viewport = new Viewport(this.#canvas, this.#scene.element, (target) =>
    this.#click(target),
  );
  readonly #status = h('p', 'placeholder');
  readonly #moment = h('span', 'moment');
  readonly #hasNewDiagram = changeDetector();
  readonly #hasNewDrawing = changeDetector();
  readonly #overlay: ChartOverlay;

  constructor(store: Store, overlay: ChartOverlay, signal: AbortSignal) {
    this.#overlay = overlay;
    this.#store = store;
    this.#layouts = new Layouts(() => store.changed(), signal);
    const svg = toElement(shape('svg', { class: 'statechart', 'aria-hidden': 'true' }));
    svg.append(this.#scene.element);
    this.#canvas.append(svg);
    const tools = h(
      'div',
      'zoom',
      iconButton('minus', 'Zoom out', () => this.#viewport.zoom(1 / ZOOM_STEP)),
      iconButton('plus', 'Zoom in', () => this.#viewport.zoom(ZOOM_STEP)),
      iconButton('fit', 'Fit to view', () => this.#viewport.fit()),
    );
    this.element = h('div', 'pane chart', this.#canvas, this.#status, this.#moment, tools);
  }

  render(): void {
    const { entry } = this.#store;
    const run = entry?.run ?? this.#store.run;
    const { drawing, problem } = run ? this.#layouts.of(run.diagram, this.#aspect) : {};
    const waiting = !run ? NO_MACHINES : drawing ? '' : 'Laying out…';
    setText(this.#status, problem ? `This chart could not be drawn: ${short(problem)}` : waiting);
    setText(this.#moment, entry ? `${short(entry.run.name)} after #${entry.number}` : '');

    if (this.#hasNewDiagram(run?.diagram)) this.#viewport.reset();
    if (this.#hasNewDrawing(drawing)) this.#scene.show(drawing);
    if (!run || !drawing) return;

    const { active } = entry ?? run.position;
    const leaves = innermost(run, active);
    this.#scene.mark([
      ...active.map((state) => ({ kind: 'active', state }) as const),
      ...this.#overlay.marks(run, entry),
    ]);
    const label = `Statechart of ${short(run.name)}. Active: ${namesText(leaves)}`;
    this.#canvas.setAttribute('aria-label', label);
    this.#viewport.update(drawing, this.#scene.boxOf(leaves[0]!));
  }

  /** In coarse steps, so that resizing the panel seldom calls for a new layout. */
  get #aspect(): number {
    const { clientWidth, clientHeight } = this.#canvas;
    const ratio = clientWidth / (clientHeight || 1);
    return ratio > 2 ? 2.6 : ratio > 1.1 ? 1.6 : 0.9;
  }

  #click(target: Element): void {
    const run = this.#store.entry?.run ?? this.#store.run;
    const hit = this.#scene.hit(target);
    if (run && hit) this.#overlay.onClick?.(hit.targets, run);
  }
}
