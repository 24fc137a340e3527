import type { Box, Drawing } from '../../layout/drawing.js';
import { shape } from '../../svg/shape.js';
import type { Run } from '../model/run.js';
import type { ChartOverlay, ChartTarget } from './chart-marks.js';
import { ChartScene, type SceneMark } from './chart-scene.js';
import { button, changeDetector, h, onKeys, setText, toElement } from './dom.js';
import { Focus } from './focus.js';
import { Folds } from './folds.js';
import { iconButton } from './icons.js';
import { Layouts, type Wishes } from './layouts.js';
import { OutlineView } from './outline-view.js';
import { type Picture, pictureMaker } from './picture.js';
import type { Store, View } from './store.js';
import { Viewport, ZOOM_STEP } from './viewport.js';
import { innermost, namesText, short } from './words.js';

const NO_MACHINES = 'No machines yet. Each one that starts from now on will show here.';

/** The statechart of the machine on show, as it is now or as it was after the step on show. */
export class ChartView implements View {
  readonly element: HTMLElement;
  readonly #store: Store;
  readonly #overlay: ChartOverlay;
  readonly #layouts: Layouts;
  readonly #scene = new ChartScene();
  readonly #canvas = h('div', { class: 'canvas', tabindex: 0, role: 'application' });
  readonly #viewport = new Viewport(this.#canvas, this.#scene.element, {
    click: (target) => this.#click(target),
    changed: () => this.#store.changed(),
  });
  readonly #outline = new OutlineView({
    goTo: (name) => this.#goTo(name),
    activate: (state) => this.#activate([{ state }]),
    setOpen: (name, isOpen) => this.#setOpen(name, isOpen),
    setAllOpen: (isOpen) => this.#setAllOpen(isOpen),
    changed: () => this.#store.changed(),
  });
  readonly #follow = button('Follow', () => this.#toggleFollow(), 'switch');
  readonly #status = h('p', 'placeholder');
  readonly #moment = h('span', 'moment');
  readonly #pictureOf = pictureMaker();
  readonly #allFolds = new WeakMap<Run['diagram'], Folds>();
  readonly #hasNewDiagram = changeDetector();
  readonly #hasNewDrawing = changeDetector();
  #shown: { readonly run: Run; readonly picture: Picture; readonly folds: Folds } | undefined;
  #focus = new Focus();
  /** The state that the reader went to, and whether the view has yet to get there. */
  #picked: { readonly name: string; isDue: boolean } | undefined;
  /** The group that the reader last opened or collapsed, until it has been drawn so. */
  #held: string | undefined;

  constructor(store: Store, overlay: ChartOverlay, signal: AbortSignal) {
    this.#store = store;
    this.#overlay = overlay;
    this.#layouts = new Layouts(() => store.changed(), signal);
    const svg = toElement(shape('svg', { class: 'statechart', 'aria-hidden': 'true' }));
    svg.append(this.#scene.element);
    this.#canvas.append(svg);
    onKeys(this.#canvas, {
      '/': () => this.#outline.search.focus(),
      f: () => this.#toggleFollow(),
    });
    this.#follow.setAttribute('role', 'switch');
    this.#follow.title = 'Keep the active state in view';
    const tools = h(
      'div',
      'heading',
      this.#outline.toggle,
      this.#outline.search,
      this.#follow,
      h(
        'span',
        'tools',
        iconButton('minus', 'Zoom out', () => this.#viewport.zoom(1 / ZOOM_STEP)),
        iconButton('plus', 'Zoom in', () => this.#viewport.zoom(ZOOM_STEP)),
        iconButton('fit', 'Fit to view', () => this.#viewport.fit()),
      ),
    );
    const stage = h(
      'div',
      'stage',
      this.#outline.element,
      this.#canvas,
      this.#status,
      this.#moment,
    );
    this.element = h('div', 'pane chart', tools, stage);
  }

  render(): void {
    const { entry } = this.#store;
    const run = entry?.run ?? this.#store.run;
    if (this.#hasNewDiagram(run?.diagram)) {
      this.#picked = this.#held = undefined;
      this.#focus = new Focus();
      this.#viewport.follow(true);
    }
    const shown = (this.#shown = run && {
      run,
      picture: this.#pictureOf(run, entry),
      folds: this.#foldsOf(run),
    });
    const { chart, active = [] } = shown?.picture ?? {};
    this.#focus.note(active);
    shown?.folds.update(chart!, active, this.#viewport.isFollowing);
    this.#outline.render(chart, shown?.folds, active, this.#picked?.name);

    const { drawing, problem, isPending } =
      (shown && this.#layouts.of(run.diagram, chart!, this.#wishesFor(shown.folds))) ?? {};
    const waiting = !run ? NO_MACHINES : drawing ? '' : 'Laying out…';
    setText(this.#status, problem ? `This chart could not be drawn: ${short(problem)}` : waiting);
    setText(this.#moment, entry ? `${short(entry.run.name)} after #${entry.number}` : '');
    if (this.#hasNewDrawing(drawing)) this.#draw(drawing);
    if (run && drawing) {
      this.#scene.mark([...this.#ownMarks(active), ...this.#overlay.marks(run, entry)]);
      this.#steer(drawing, !!isPending);
    }
    const leaves = run && namesText(innermost(run, (entry ?? run.position).active));
    const label = run ? `Statechart of ${short(run.name)}. Active: ${leaves}` : 'Statechart';
    this.#canvas.setAttribute('aria-label', label);
    this.#follow.setAttribute('aria-checked', `${this.#viewport.isFollowing}`);
  }

  #foldsOf({ diagram }: Run): Folds {
    if (!this.#allFolds.has(diagram)) this.#allFolds.set(diagram, new Folds());
    return this.#allFolds.get(diagram)!;
  }

  /** In coarse steps, so that resizing the panel seldom calls for a new layout. */
  #wishesFor({ collapsed }: Folds): Wishes {
    const ratio = this.element.clientWidth / (this.element.clientHeight || 1);
    return { aspect: ratio > 2 ? 2.6 : ratio > 0.9 ? 1.6 : 0.9, collapsed };
  }

  #ownMarks(active: readonly string[]): SceneMark[] {
    const matches = [...(this.#outline.matches?.keys() ?? [])];
    return [
      ...active.map((state): SceneMark => ({ kind: 'active', state })),
      ...matches.map(({ name }): SceneMark => ({ kind: 'match', state: name })),
      ...(this.#picked ? [{ kind: 'picked', state: this.#picked.name } as const] : []),
    ];
  }

  #draw(drawing: Drawing | undefined): void {
    const anchor = this.#held ?? (this.#viewport.isFollowing ? undefined : this.#picked?.name);
    const boxOf = (): Box | undefined =>
      anchor === undefined ? undefined : this.#scene.boxOf(anchor);
    const was = boxOf();
    this.#scene.show(drawing);
    const is = boxOf();
    if (was && is) this.#viewport.hold(was, is, drawing!);
  }

  #steer(drawing: Drawing, isPending: boolean): void {
    const { active, near } = this.#focus.of(drawing, (name) => this.#scene.boxOf(name));
    this.#viewport.update(drawing, [...active, ...near], ...active.map((box) => box.state.name));

    if (isPending) return;
    this.#held = undefined;
    const box = this.#picked?.isDue && this.#scene.boxOf(this.#picked.name);
    if (box) this.#viewport.goTo(box);
    if (this.#picked) this.#picked.isDue = false;
  }

  #toggleFollow(): void {
    this.#picked = undefined;
    this.#viewport.follow(!this.#viewport.isFollowing);
  }

  #goTo(name: string | undefined): void {
    this.#picked = name === undefined ? undefined : { name, isDue: true };
    if (name !== undefined) this.#shown?.folds.reveal(name);
    if (name !== undefined) this.#tellOf(name);
    this.#store.changed();
  }

  #tellOf(state: string): void {
    if (this.#shown) this.#store.onPickState?.(...this.#shown.picture.homeOf(state));
  }

  #setOpen(name: string, isOpen: boolean): void {
    this.#shown?.folds.setOpen(name, isOpen);
    this.#held = name;
    this.#store.changed();
  }

  #setAllOpen(isOpen: boolean): void {
    if (isOpen) this.#shown?.folds.openAll();
    else this.#shown?.folds.collapseInactive(this.#shown.picture.active);
    this.#picked = undefined;
    this.#viewport.follow(true);
    this.#store.changed();
  }

  #click(target: Element): void {
    const hit = this.#scene.hit(target);
    const { state, note } = hit?.targets[0] ?? {};
    const isCollapsed = state !== undefined && this.#shown?.folds.collapsed.has(state);
    // All of a collapsed box opens it, but for the handlers that are written in it.
    if (hit?.isToggle || (isCollapsed && note === undefined)) this.#setOpen(state!, !!isCollapsed);
    else if (hit) this.#activate(hit.targets);
  }

  #activate(targets: readonly ChartTarget[]): void {
    if (!this.#shown) return;
    const { state, note, edge } = targets[0]!;
    if (state !== undefined && note === undefined) this.#tellOf(state);
    const nested = this.#shown.picture.nestedRunOf(edge ? edge.from : state);
    if (nested) this.#store.pickRun(nested);
    else this.#overlay.onClick?.(targets, this.#shown.run);
  }
}
