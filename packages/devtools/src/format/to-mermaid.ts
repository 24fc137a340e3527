import type { Drawable } from '../graph/index.js';
import type { AnyPosition } from './activity.js';
import { type Arrow, type Box, COLORS, holds, indent, type Scene, sceneOf } from './scene.js';

const STYLES = {
  final: 'stroke-width:4px',
  standIn: 'fill:none,stroke-dasharray:2 3',
  active: `fill:${COLORS.activeFill},stroke:${COLORS.activeLine},color:${COLORS.ink}`,
  activeFrame: `stroke:${COLORS.activeLine},stroke-width:2px`,
};

/**
 * A tree as a Mermaid state diagram, with the snapshot's active states in blue.
 *
 * @example
 * writeFileSync('account.mmd', toMermaid(account));
 */
export function toMermaid(tree: Drawable, snapshot?: AnyPosition): string {
  const scene = sceneOf(tree, snapshot);
  const { root, boxes, arrows } = scene;
  const members = {
    final: boxes.filter((box) => box.kind === 'final').map((box) => box.id),
    standIn: boxes.filter((box) => hasStandIn(box, scene)).map(standInOf),
    active: boxes.filter((box) => box.active && !box.inner.length).map((box) => box.id),
    activeFrame: boxes.filter((box) => box.active && box.inner.length).map((box) => box.id),
  };
  const body = [
    ...draw(root, scene),
    // Mermaid moves a state into the last frame that mentions it, so arrows stay outside them all.
    ...arrows.map(connect),
    ...Object.entries(members).flatMap(([name, ids]) =>
      ids.length
        ? [`classDef ${name} ${STYLES[name as keyof typeof STYLES]}`, `class ${ids} ${name}`]
        : [],
    ),
  ];
  return ['stateDiagram-v2', ...indent(body), ''].join('\n');
}

/** A frame has room for a title only, so its details and its note go with the stand-in too. */
const hasStandIn = (box: Box, scene: Scene): boolean =>
  scene.standIns.has(box) || (box.inner.length > 0 && box.details.length + box.fullNote.length > 0);

const standInOf = (box: Box): string => `${box.id}_self`;

const labelOf = (lines: readonly string[]): string => lines.map(escape).join('<br>');

const declare = (id: string, lines: readonly string[]): string =>
  `state "${labelOf(lines)}" as ${id}`;

function draw(box: Box, scene: Scene): string[] {
  const { id, title, details, inner, fullNote: note } = box;
  const own = (id: string): string[] => [
    declare(id, [title, ...details]),
    ...(note.length ? [`note right of ${id} : ${labelOf(note)}`] : []),
  ];
  if (!inner.length) return own(id);

  const starts = (within: Box): string[] =>
    box.initial.filter((to) => holds(within, to)).map((to) => `[*] --> ${to.id}`);
  const ends = (child: Box): string[] => (child.kind === 'final' ? [`${child.id} --> [*]`] : []);
  const part = (child: Box): string[] => [...starts(child), ...draw(child, scene), ...ends(child)];

  // What is not a region shares the first region's part, lest it pass for one.
  const body = [
    ...(hasStandIn(box, scene) ? own(standInOf(box)) : []),
    ...inner.filter((child) => !child.isRegion).flatMap(part),
    ...inner
      .filter((child) => child.isRegion)
      .flatMap((region, at) => (at ? ['--', ...part(region)] : part(region))),
  ];
  return [`${declare(id, [title])} {`, ...indent(body), '}'];
}

function connect({ from, to, captions, around }: Arrow): string {
  const end = (box: Box): string => (box === around ? standInOf(box) : box.id);
  const arrow = `${end(from)} --> ${end(to)}`;
  return captions.length ? `${arrow} : ${labelOf(captions)}` : arrow;
}

// Labels pass through Mermaid's grammar, then Markdown, then HTML. Whatever is not known to be safe
// in all three is written as a character code.
const UNSAFE = new RegExp(
  [
    /[^\p{L}\p{N}\p{M} ,/?…→_()[\].-]/u,
    /(?<![\p{L}\p{N}])[_.-]|[_.](?![\p{L}\p{N}])/u, // emphasis and lists
    /(?<=\])[([\]]|(?<=^\d+)\)|(?<=www)\./u, // links, lists and [[fork]]
    /(?<=direction) /u, // a statement wherever it stands, even in quotes
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'giu',
);

function escape(text: string): string {
  return text
    .replace(/(?<= ) | $/g, '\u00a0')
    .replace(/ﬂ(?=°)|¶(?=ß)/g, '$&\u2060') // Mermaid's own marks for a character code
    .replace(UNSAFE, (char) => `#${char.codePointAt(0)};`);
}
