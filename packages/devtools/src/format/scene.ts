import {
  describeTree,
  detailsOf,
  type Drawable,
  edgesOf,
  type Graph,
  type GraphState,
  handlerNote,
  nestingsOf,
  Outline,
  stateNote,
  titleOf,
} from '../graph/index.js';
import { Activity, type AnyPosition } from './activity.js';

/** A state to draw. Users' names are never ids, so no name can be a keyword or clash with another. */
export interface Box {
  readonly id: string;
  readonly kind: GraphState['kind'];
  readonly title: string;
  readonly details: readonly string[];
  /** The lines of its description, and of those of its handlers that have no arrow. */
  readonly note: readonly string[];
  /** The same with all of its handlers, for a language whose arrows can have no note. */
  readonly fullNote: readonly string[];
  readonly active: boolean;
  readonly isRegion: boolean;
  /** Its children, then the root of its nested machine. A box that has any is a frame. */
  readonly inner: Box[];
  /** Where the arrows from its initial dot lead. */
  readonly initial: Box[];
}

/** All the moves from one state to another: Mermaid would draw only one of a state's loops. */
export interface Arrow {
  readonly from: Box;
  readonly to: Box;
  readonly captions: string[];
  /** The lines of its handlers' descriptions. */
  readonly note: string[];
  /** Only functions take it, so it is possible rather than certain. */
  optional: boolean;
  /** The end, if any, that is a frame around the other end. */
  readonly around: Box | undefined;
}

/** A tree and its nested machines as boxes and arrows, for the languages that lay them out. */
export interface Scene {
  readonly root: Box;
  /** Outermost first. */
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
  /**
   * Neither Graphviz nor Mermaid can join a frame to something inside it. Each of these frames holds
   * a small box with its name, where such arrows end.
   */
  readonly standIns: ReadonlySet<Box>;
}

export function sceneOf(tree: Drawable, snapshot: AnyPosition | undefined): Scene {
  const boxes: Box[] = [];
  const byEnds = new Map<string, Arrow>();

  const arrowBetween = (from: Box, to: Box): Arrow => {
    const key = `${from.id} ${to.id}`;
    if (!byEnds.has(key)) {
      const around = [from, to].find(
        (end) => end.inner.length && holds(end, from) && holds(end, to),
      );
      byEnds.set(key, { from, to, captions: [], note: [], optional: true, around });
    }
    return byEnds.get(key)!;
  };

  const stage = (graph: Graph, activity: Activity): Box => {
    const outline = new Outline(graph);
    const byName = new Map<string, Box>();
    const boxOf = (name: string): Box => byName.get(name)!;

    for (const state of graph.states) {
      const parent = outline.parentOf(state);
      const box: Box = {
        id: `s${boxes.length}`,
        kind: state.kind,
        title: titleOf(state, graph),
        details: state.history ? [historyMark(state)] : detailsOf(state),
        note: stateNote(state),
        fullNote: stateNote(state, state.handlers),
        active: activity.has(state),
        isRegion: parent?.kind === 'parallel' && !state.history,
        inner: [],
        initial: [],
      };
      boxes.push(box);
      byName.set(state.name, box);
      if (parent) boxOf(parent.name).inner.push(box);
    }

    for (const state of graph.states) {
      const from = boxOf(state.name);
      for (const to of state.initial.map(boxOf)) {
        if (state.history) arrowBetween(from, to);
        else from.initial.push(to);
      }
      for (const nesting of nestingsOf(state)) {
        from.inner.push(stage(nesting.graph, activity.within(nesting)));
      }
    }

    for (const { source, target, caption, handler } of edgesOf(graph)) {
      const arrow = arrowBetween(boxOf(source), boxOf(target));
      arrow.captions.push(caption);
      arrow.note.push(...handlerNote(handler));
      arrow.optional &&= handler.kind !== 'transition';
    }
    return boxOf(outline.root.name);
  };

  const graph = describeTree(tree);
  const root = stage(graph, Activity.of(graph, snapshot));
  const arrows = [...byEnds.values()];
  return { root, boxes, arrows, standIns: new Set(arrows.flatMap((arrow) => arrow.around ?? [])) };
}

/** Whether `inner` is `outer` or is drawn inside it. */
export const holds = (outer: Box, inner: Box): boolean =>
  outer === inner || outer.inner.some((child) => holds(child, inner));

const historyMark = ({ history, choosesInitial }: GraphState): string =>
  (history === 'deep' ? 'H*' : 'H') + (choosesInitial ? ' → ?' : '');

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const COLORS = {
  ink: '#1f2933',
  line: '#616e7c',
  fill: '#f5f7fa',
  activeLine: '#1d63d8',
  activeFill: '#dbe9ff',
} as const;
