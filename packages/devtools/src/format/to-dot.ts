import type { Drawable } from '../graph/index.js';
import type { AnyPosition } from './activity.js';
import { type Arrow, type Box, COLORS, indent, type Scene, sceneOf } from './scene.js';

type Attributes = Record<string, string | number | false | undefined>;

/**
 * A tree in Graphviz's DOT language, with the snapshot's active states in blue.
 *
 * @example
 * writeFileSync('account.dot', toDot(account));
 */
export function toDot(tree: Drawable, snapshot?: AnyPosition): string {
  const scene = sceneOf(tree, snapshot);
  const pen = { fontname: 'Helvetica', fontcolor: `"${COLORS.ink}"`, color: `"${COLORS.line}"` };
  const body = [
    statement('graph', {
      ...pen,
      fontsize: 12,
      compound: 'true',
      newrank: 'true',
      labeljust: 'l',
      nodesep: 0.4,
    }),
    statement('node', { ...pen, fontsize: 12, shape: 'box', fillcolor: `"${COLORS.fill}"` }),
    statement('edge', { ...pen, fontsize: 10, arrowsize: 0.7 }),
    ...draw(scene.root, scene),
    ...scene.boxes.flatMap((box) =>
      box.initial.map((to) =>
        statement(`${box.id}_initial -> ${anchorOf(to)}`, { lhead: clusterOf(to) }),
      ),
    ),
    ...scene.arrows.map(connect),
  ];
  return ['digraph {', ...indent(body), '}', ''].join('\n');
}

/** `inherits` says that the cluster around it has a tooltip. */
function draw(box: Box, scene: Scene, inherits = false): string[] {
  const { id, kind, active, inner } = box;
  const look: Attributes = {
    label: labelOf(box),
    class: active ? '"active"' : '"inactive"',
    color: `"${active ? COLORS.activeLine : COLORS.line}"`,
    penwidth: active ? 2 : 1,
    tooltip: tooltipOf(box.note),
  };
  const border = box.isRegion ? 'rounded,dashed' : 'rounded';
  if (!inner.length) {
    return [
      statement(id, {
        ...look,
        style: `"${border},filled"`,
        fillcolor: active && `"${COLORS.activeFill}"`,
        shape: kind === 'history' && 'ellipse',
        peripheries: kind === 'final' && 2,
      }),
    ];
  }

  // A cluster inherits its parent's attributes, so each one sets them all.
  const tooltip = look.tooltip ?? (inherits ? '""' : undefined);
  const body = [statement('graph', { ...look, tooltip, style: `"${border}"`, margin: 12 })];
  if (box.initial.length) {
    body.push(statement(`${id}_initial`, { shape: 'point', width: 0.12, fillcolor: 'black' }));
  }
  if (scene.standIns.has(box)) {
    const label = `<<i>${escape(box.title)}</i>>`;
    body.push(statement(id, { label, style: '"rounded,dotted"', fontsize: 10, height: 0.3 }));
  }
  body.push(...inner.flatMap((child) => draw(child, scene, box.note.length > 0)));
  return [`subgraph ${clusterOf(box)} {`, ...indent(body), '}'];
}

/** An arrow cannot end on a cluster. It aims at the topmost node inside, and is cut at the border. */
function anchorOf(box: Box): string {
  if (!box.inner.length) return box.id;
  return box.initial.length
    ? `${box.id}_initial`
    : anchorOf(box.inner.find(({ kind }) => kind !== 'history') ?? box.inner[0]!);
}

const clusterOf = (box: Box): string | undefined =>
  box.inner.length ? `cluster_${box.id}` : undefined;

function connect({ from, to, captions, note, optional, around }: Arrow): string {
  const [tail, head] = [from, to].map((end) => (end === around ? end.id : anchorOf(end)));
  const [ltail, lhead] = [from, to].map((end) => end !== around && clusterOf(end));
  return statement(`${tail} -> ${head}`, {
    label: captions.length > 0 && `<${captions.map((line) => ` ${escape(line)} `).join('<br/>')}>`,
    style: optional && 'dashed',
    tooltip: tooltipOf(note),
    labeltooltip: tooltipOf(note),
    ltail,
    lhead,
    // The part inside a cluster is cut off, and what is left must have room for the label.
    minlen: !!(ltail || lhead) && 2,
  });
}

function labelOf({ title, details }: Box): string {
  const rows = details.map(
    (line) => `<tr><td align="left"><font point-size="10">${escape(line)}</font></td></tr>`,
  );
  const heading = `<tr><td align="left"><b>${escape(title)}</b></td></tr>`;
  return `<<table border="0" cellspacing="0" cellpadding="1">${heading}${rows.join('')}</table>>`;
}

/** Graphviz reads character codes in a tooltip, and reads its backslashes twice. */
function tooltipOf(lines: readonly string[]): string | undefined {
  const escaped = lines.map((line) =>
    line.replaceAll('&', '&amp;').replaceAll('\\', '\\\\\\\\').replaceAll('"', '\\"'),
  );
  return lines.length ? `"${escaped.join('\\n')}"` : undefined;
}

function statement(subject: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === false || value === undefined ? [] : `${name}=${value}`,
  );
  return pairs.length ? `${subject} [${pairs.join(', ')}];` : `${subject};`;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\\': '\\\\' };

/** For an HTML-like label, where Graphviz still reads `\N` as the node's id. */
const escape = (text: string): string => text.replace(/[&<>\\]/g, (char) => ESCAPES[char]!);
