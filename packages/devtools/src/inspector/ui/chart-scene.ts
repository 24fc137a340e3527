import type { ChartEdge } from '../../layout/chart.js';
import type { Arrow, Box, Drawing } from '../../layout/drawing.js';
import { draw } from '../../svg/draw.js';
import { shape } from '../../svg/shape.js';
import type { ChartTarget, Mark, MarkKind } from './chart-marks.js';
import { toElement } from './dom.js';

/** The marks that the chart sets by itself, beside those of its overlay. */
export type SceneMark = ChartTarget & { readonly kind: MarkKind | 'active' | 'match' | 'picked' };

/** These are about the one thing that they are on, and say nothing of a group around it. */
const OWN_KINDS: readonly SceneMark['kind'][] = ['sendable', 'greyed'];

/** What is under the pointer. */
export interface Hit {
  readonly targets: readonly ChartTarget[];
  /** It is the button that opens or collapses a group. */
  readonly isToggle: boolean;
}

/** A drawing as elements. It puts marks on them, and says which one was clicked. */
export class ChartScene {
  readonly element: SVGElement = toElement(shape('g', { class: 'scene' }));
  #elements = new Map<object, Element[]>();
  #targets = new Map<Element, readonly ChartTarget[]>();
  /** By the name of each state that a box stands for, hidden ones included. */
  #boxes = new Map<string, Box>();
  #arrows = new Map<ChartEdge, Arrow>();
  #marked = new Map<Element, Set<string>>();
  #sendable = new Set<ChartEdge | undefined>();

  show(drawing: Drawing | undefined): void {
    const { boxes = [], arrows = [] } = drawing ?? {};
    this.#elements = new Map();
    this.#marked = new Map();
    const file = (subject: object, element: Element): void =>
      void this.#elements.set(subject, [...this.#elementsOf(subject), element]);
    const shapes = drawing ? draw(drawing, [], { isLive: true }) : [];
    this.element.replaceChildren(toElement(shape('g', {}, shapes), file));

    this.#boxes = new Map(
      boxes.flatMap((box) => [box.state.name, ...box.hidden].map((name) => [name, box])),
    );
    this.#arrows = new Map(arrows.flatMap((arrow) => arrow.edges.map((edge) => [edge, arrow])));
    this.#targets = new Map();
    const aim = (subject: object, ...targets: ChartTarget[]): void =>
      this.#elementsOf(subject).forEach((element) => this.#targets.set(element, targets));
    for (const arrow of arrows) {
      aim(arrow, ...arrow.edges.map((edge) => ({ edge })));
      for (const edge of arrow.edges) aim(edge, { edge });
    }
    for (const box of boxes) {
      const state = box.state.name;
      aim(box, { state });
      for (const line of box.heading.notes) {
        aim(line.edge ?? line, line.edge ? { edge: line.edge } : { state, note: line.note });
      }
    }
  }

  /** The box of a state or, if it is hidden, that of the collapsed group around it. */
  boxOf(name: string): Box | undefined {
    return this.#boxes.get(name);
  }

  mark(marks: readonly SceneMark[]): void {
    const edgesMarked = (kind: Mark['kind']): Set<ChartEdge | undefined> =>
      new Set(marks.filter((mark) => mark.kind === kind).map((mark) => mark.edge));
    const greyed = edgesMarked('greyed');
    this.#sendable = edgesMarked('sendable');

    const old = this.#marked;
    this.#marked = new Map();
    for (const mark of marks) {
      const arrow = mark.edge && this.#arrows.get(mark.edge);
      // Edges share an arrow, which is open for as long as any of them is.
      const isOnArrow =
        arrow && (mark.kind !== 'greyed' || arrow.edges.every((edge) => greyed.has(edge)));
      const subjects = [...this.#subjectsOf(mark), ...(isOnArrow ? [arrow] : [])];
      for (const element of subjects.flatMap((subject) => this.#elementsOf(subject))) {
        this.#marked.set(element, (this.#marked.get(element) ?? new Set()).add(mark.kind));
      }
    }
    for (const [element, kinds] of old) {
      for (const kind of kinds) {
        if (!this.#marked.get(element)?.has(kind)) element.classList.remove(kind);
      }
    }
    for (const [element, kinds] of this.#marked) {
      for (const kind of kinds) if (!old.get(element)?.has(kind)) element.classList.add(kind);
    }
  }

  hit(element: Element): Hit | undefined {
    let at: Element | null = element;
    while (at && !this.#targets.has(at)) at = at.parentElement;
    const rank = ({ edge }: ChartTarget): number => (this.#sendable.has(edge) ? 0 : 1);
    const targets = at && this.#targets.get(at)!.toSorted((a, b) => rank(a) - rank(b));
    return targets?.length ? { targets, isToggle: !!element.closest('.fold') } : undefined;
  }

  #elementsOf(subject: object): Element[] {
    return this.#elements.get(subject) ?? [];
  }

  #subjectsOf({ kind, state, note, edge }: SceneMark): object[] {
    if (edge && (this.#elements.has(edge) || this.#arrows.has(edge))) return [edge];
    const box = this.#boxes.get(edge ? edge.from : state);
    if (!box) return [];
    if (!edge && box.state.name === state) {
      return note === undefined ? [box] : box.heading.notes.filter((line) => line.note === note);
    }
    // An edge that has only just been seen has no arrow yet, and is not hidden either.
    const isHidden = box.hidden.length && (!edge || this.#boxes.get(edge.to) === box);
    return isHidden && !OWN_KINDS.includes(kind) ? [box] : [];
  }
}
