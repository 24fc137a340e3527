import {
  captionOf,
  describeTree,
  descriptionLines,
  type Drawable,
  type Graph,
  type GraphHandler,
  type GraphState,
  nestingsOf,
  Outline,
  titleOf,
  traitsOf,
} from '../graph/index.js';
import { nameText } from '../values/index.js';
import { Activity, type AnyPosition } from './activity.js';

/**
 * A tree as an outline for a terminal or a snapshot test. `●` marks the active states.
 *
 * @example
 * console.log(toText(account, machine.snapshot));
 */
export function toText(tree: Drawable, snapshot?: AnyPosition): string {
  const graph = describeTree(tree);
  return `${linesOf(graph, Activity.of(graph, snapshot), []).join('\n')}\n`;
}

function linesOf(graph: Graph, activity: Activity, rootNotes: string[]): string[] {
  const outline = new Outline(graph);

  const block = (state: GraphState, notes: string[]): string[] => {
    const { initial } = state;
    const branches = outline.childrenOf(state).map((child) => block(child, notesOn(child, state)));
    for (const nesting of nestingsOf(state)) {
      const note = graph.library ? 'invoked' : 'nested';
      branches.push(linesOf(nesting.graph, activity.within(nesting), [note]));
    }

    if (state.kind === 'parallel' || state.kind === 'final') notes.push(state.kind);
    if (state.history) notes.push(`${state.history} history`);
    const heading = `${activity.has(state) ? '●' : '○'} ${titleOf(state, graph)}`;
    const details = [
      ...commentOf(state.description),
      ...(initial.length && !startsAtChild(state)
        ? [`initial → ${namesText(initial, '+', outline)}`]
        : []),
      ...traitsOf(state),
      ...state.handlers.flatMap((handler) => [
        handlerText(handler, outline),
        ...commentOf(handler.description).map((line) => `  ${line}`),
      ]),
    ];
    return [
      notes.length ? `${heading} (${notes.join(', ')})` : heading,
      ...details.map((line) => `${branches.length ? '│' : ' '}   ${line}`),
      ...branches.flatMap((lines, at) => {
        const [first, rest] = at < branches.length - 1 ? ['├─ ', '│  '] : ['└─ ', '   '];
        return lines.map((line, row) => (row ? rest : first) + line);
      }),
    ];
  };

  return block(outline.root, rootNotes);
}

const startsAtChild = ({ kind, initial, children }: GraphState): boolean =>
  kind === 'compound' && initial.length === 1 && children.includes(initial[0]!);

function notesOn(child: GraphState, parent: GraphState): string[] {
  if (parent.kind === 'parallel') return child.history ? [] : ['region'];
  return startsAtChild(parent) && parent.initial[0] === child.name ? ['initial'] : [];
}

function handlerText(handler: GraphHandler, outline: Outline): string {
  const { kind, targets, hasUnknownTargets } = handler;
  const known = namesText(targets, kind === 'transition' ? '+' : '|', outline);
  const where = hasUnknownTargets ? `${known && `${known} | `}?` : known;
  return captionOf(handler) + (where && ` → ${where}`);
}

const commentOf = (description: string | undefined): string[] =>
  descriptionLines(description).map((line) => `// ${line}`);

const namesText = (names: readonly string[], joiner: string, outline: Outline): string =>
  names.map((name) => nameText(outline.get(name).shortName ?? name)).join(` ${joiner} `);
