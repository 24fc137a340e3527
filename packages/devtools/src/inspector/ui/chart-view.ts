import type { ChartEdge } from '../../layout/chart.js';
import type { Drawing } from '../../layout/drawing.js';
import { draw } from '../../svg/draw.js';
import { shape } from '../../svg/shape.js';
import type { Entry, Run } from '../record/model.js';
import { changeDetector, h, setText, toElement } from './dom.js';
import { iconButton } from './icons.js';
import { Layouts } from './layouts.js';
import type { Store, View } from './store.js';
import { Viewport, ZOOM_STEP } from './viewport.js';
import { innermost, namesText, short } from './words.js';

const NO_MACHINES = 'No machines yet. Each one that starts from now on will show here.';

/** The last entry of a run that moved it, or that put it somewhere with no move. */
const lastMoveOf = (run: Run): Entry | undefined =>
  run.history.items.findLast(
    (entry) =>
      entry.run === run &&
      (entry.entered.length || ['started', 'restored'].includes(entry.outcome)),
  );

/** The statechart of the machine on show, as it is now or as it was after the step on show. */
export class ChartView implements View {
  readonly element: HTMLElement;
  readonly #store: Store;
  readonly #layouts: Layouts;
  readonly #scene = toElement(shape('g', { class: 'scene' }));
  readonly #canvas = h('div', { class: 'canvas', tabindex: 0, role: 'application' });
  readonly #viewport = new Viewport(this.#canvas, this.#scene);
  readonly #status = h('p', 'placeholder');
  readonly #moment = h('span', 'moment');
  readonly #hasNewDiagram = changeDetector();
  readonly #hasNewDrawing = changeDetector();
  readonly #hasMoved = changeDetector();
  /** The elements that stand for each box, arrow and edge. */
  #elements = new Map<object, Element[]>();
  #marked: [Element, string][] = [];

  constructor(store: Store, signal: AbortSignal) {
    this.#store = store;
    this.#layouts = new Layouts(() => store.changed(), signal);
    const svg = toElement(shape('svg', { class: 'statechart', 'aria-hidden': 'true' }));
    svg.append(this.#scene);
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
    if (this.#hasNewDrawing(drawing)) this.#draw(drawing);
    if (!run || !drawing) return;

    const { active } = entry ?? run.position;
    const move = entry ?? lastMoveOf(run);
    // While recording is paused, the last move on record may be long past.
    const taken = move?.active === active || !run.machine ? move?.taken : undefined;
    const leaves = innermost(run, active);
    if (this.#hasMoved(drawing, active, taken)) {
      this.#mark(drawing, active, taken ?? []);
      const label = `Statechart of ${short(run.name)}. Active: ${namesText(leaves)}`;
      this.#canvas.setAttribute('aria-label', label);
    }
    const focus = leaves.find((name) => move?.entered.includes(name)) ?? leaves[0];
    this.#viewport.update(
      drawing,
      drawing.boxes.find((box) => box.state.name === focus),
    );
  }

  /** In coarse steps, so that resizing the panel seldom calls for a new layout. */
  get #aspect(): number {
    const { clientWidth, clientHeight } = this.#canvas;
    const ratio = clientWidth / (clientHeight || 1);
    return ratio > 2 ? 2.6 : ratio > 1.1 ? 1.6 : 0.9;
  }

  #draw(drawing: Drawing | undefined): void {
    const elements = (this.#elements = new Map());
    const file = (subject: object, element: Element): void =>
      void elements.set(subject, [...(elements.get(subject) ?? []), element]);
    const shapes = drawing ? draw(drawing) : [];
    this.#scene.replaceChildren(toElement(shape('g', {}, shapes), file));
  }

  #mark({ boxes, arrows }: Drawing, active: readonly string[], taken: readonly ChartEdge[]): void {
    const isActive = new Set(active);
    const marks = (subjects: readonly object[], name: string): [Element, string][] =>
      subjects.flatMap((each) => this.#elements.get(each) ?? []).map((element) => [element, name]);
    const used = arrows.filter((arrow) => arrow.edges.some((edge) => taken.includes(edge)));

    for (const [element, name] of this.#marked) element.classList.remove(name);
    this.#marked = [
      ...marks(
        boxes.filter((box) => isActive.has(box.state.name)),
        'active',
      ),
      ...marks([...used, ...taken], 'taken'),
    ];
    for (const [element, name] of this.#marked) element.classList.add(name);
  }
}
