import type { ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api.js';
import type { Point, Size } from './drawing.js';
import type { Leg, Part, Route } from './levels.js';

/** One level, laid out. Coordinates are from the top left corner of the state that holds it. */
export interface Arrangement extends Size {
  readonly children: ReadonlyMap<Part, Point & Arrangement>;
  readonly legs: ReadonlyMap<Leg, { readonly points: Point[]; readonly label?: Point }>;
}

export interface Arranger {
  /** The shape to aim for, as width over height. */
  readonly aspect: number;
  run(graph: ElkNode): Promise<ElkNode>;
}

type Side = 'WEST' | 'EAST';

const MARGIN = 14;
const DOT = 10;
const PORT_GAP = 12;
/** A level narrower than this is never turned on its side. */
const COMFORTABLE_WIDTH = 640;

/** Lays out a part's children, innermost levels first. */
export async function arrange(part: Part, arranger: Arranger): Promise<Arrangement> {
  if (!part.children.length) return closedBox(part);
  const inner: Arrangement[] = [];
  for (const child of part.children) inner.push(await arrange(child, arranger));

  const attempt = async (direction: string): Promise<Arrangement> =>
    readBack(part, inner, await arranger.run(graphOf(part, inner, direction, arranger.aspect)));
  const across = await attempt('RIGHT');
  // Legs cross a border on the left and right only, where they cannot run through its heading.
  const isOpen = part.legs.some((leg) => !leg.from || !leg.to);
  const reach = ({ width, height }: Size): number => Math.max(width, height * arranger.aspect);
  if (isOpen || across.width < Math.max(COMFORTABLE_WIDTH, across.height * arranger.aspect)) {
    return across;
  }
  const down = await attempt('DOWN');
  return reach(down) < 0.8 * reach(across) ? down : across;
}

function closedBox({ heading }: Part): Arrangement {
  const empty = { children: new Map(), legs: new Map() };
  return heading
    ? { ...empty, width: Math.max(heading.width, 40), height: heading.height }
    : { ...empty, width: DOT, height: DOT };
}

function graphOf(part: Part, inner: Arrangement[], direction: string, aspect: number): ElkNode {
  const children = part.children.map((child, i) => nodeOf(child, inner[i]!, `n${i}`, part.legs));
  const places = new Map(part.children.map((child, i) => [child, children[i]!]));

  const endOf = (child: Part | undefined, side: Side, leg: number): string => {
    const id = `${side}${leg}`;
    const node = child && places.get(child)!;
    if (node) return node.ports ? id : node.id;
    // A point on this level's own border is a node of no size, in a column of its own.
    const column = side === 'EAST' ? 'FIRST_SEPARATE' : 'LAST_SEPARATE';
    const layoutOptions = { 'elk.layered.layering.layerConstraint': column };
    children.push({ id, width: 0, height: 0, layoutOptions });
    return id;
  };
  const edges = part.legs.map(({ from, to, caption }, i): ElkExtendedEdge => {
    const layoutOptions = { 'elk.edgeLabels.inline': 'true' };
    return {
      id: `e${i}`,
      sources: [endOf(from, 'EAST', i)],
      targets: [endOf(to, 'WEST', i)],
      labels: caption && [
        // ELK passes over a label with no text.
        { text: '-', width: caption.width, height: caption.height, layoutOptions },
      ],
    };
  });

  const isOpen = children.length > part.children.length;
  const isLarge = children.length + edges.length > 150;
  return {
    id: 'level',
    children,
    edges,
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.aspectRatio': String(aspect),
      'elk.padding': '[top=0,left=0,bottom=0,right=0]',
      'elk.separateConnectedComponents': String(!isOpen),
      'elk.spacing.componentComponent': '14',
      'elk.spacing.nodeNode': '18',
      'elk.spacing.edgeNode': '12',
      'elk.spacing.edgeEdge': '10',
      'elk.spacing.nodeSelfLoop': '22',
      'elk.layered.spacing.nodeNodeBetweenLayers': '20',
      'elk.layered.spacing.edgeNodeBetweenLayers': '14',
      'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
      'elk.layered.considerModelOrder.strategy': isLarge ? 'NONE' : 'NODES_AND_EDGES',
      'elk.layered.nodePlacement.strategy': isLarge ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX',
      'elk.layered.thoroughness': isLarge ? '1' : '7',
    },
  };
}

/** A child as ELK sees it: a box with a fixed port wherever a leg goes on inside it. */
function nodeOf(child: Part, box: Arrangement, id: string, legs: readonly Leg[]): ElkNode {
  const { width } = box;
  const crossings = new Map<Route, number>();
  const taken: Record<Side, number[]> = { WEST: [], EAST: [] };
  for (const [{ route, from, to }, { points }] of box.legs) {
    if (from && to) continue;
    const { y } = from ? points.at(-1)! : points[0]!;
    crossings.set(route, y);
    taken[from ? 'EAST' : 'WEST'].push(y);
  }

  const ends = legs.flatMap((leg, i) => [
    ...(leg.from === child ? [{ leg, i, side: 'EAST' as const }] : []),
    ...(leg.to === child ? [{ leg, i, side: 'WEST' as const }] : []),
  ]);
  if (!ends.some(({ leg }) => crossings.has(leg.route))) {
    const east = ends.filter(({ side }) => side === 'EAST').length;
    const needed = child.state ? (Math.max(east, ends.length - east) + 1) * 9 : 0;
    return { id, width, height: Math.max(box.height, needed) };
  }

  const ports = ends.map(({ leg, i, side }): ElkPort => {
    // A loop that went round a whole group would be hard to follow.
    const actual = leg.from === leg.to ? 'EAST' : side;
    const y = crossings.get(leg.route) ?? claimPlace(taken[actual], box.height);
    const layoutOptions = { 'elk.port.side': actual };
    return { id: `${side}${i}`, x: actual === 'EAST' ? width : 0, y, layoutOptions };
  });
  const height = Math.max(box.height, ...ports.map((port) => port.y! + PORT_GAP));
  return { id, width, height, ports, layoutOptions: { 'elk.portConstraints': 'FIXED_POS' } };
}

/** The free place on a side that is nearest its middle. */
function claimPlace(taken: number[], height: number): number {
  for (let i = 0; ; i++) {
    const y = Math.round(height / 2) + (i % 2 ? -1 : 1) * Math.ceil(i / 2) * PORT_GAP;
    if (y < PORT_GAP || taken.some((other) => Math.abs(other - y) < PORT_GAP)) continue;
    taken.push(y);
    return y;
  }
}

function readBack(part: Part, inner: Arrangement[], graph: ElkNode): Arrangement {
  const { heading, legs } = part;
  const leftMargin = legs.some((leg) => !leg.from) ? 0 : MARGIN;
  const rightMargin = legs.some((leg) => !leg.to) ? 0 : MARGIN;
  const content = graph.width! + leftMargin + rightMargin;
  const width = Math.max(content, heading?.width ?? 0);
  const left = leftMargin + Math.round((width - content) / 2);
  const top = (heading?.height ?? 0) + MARGIN;
  const shift = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: x + left, y: y + top });

  return {
    width,
    height: top + graph.height! + MARGIN,
    children: new Map(
      part.children.map((child, i) => {
        const node = graph.children![i]!;
        return [child, { ...inner[i]!, ...shift(node), height: node.height! }];
      }),
    ),
    legs: new Map(
      legs.map((leg, i) => {
        const { sections, labels } = graph.edges![i]!;
        const { startPoint, bendPoints = [], endPoint } = sections![0]!;
        const points = [startPoint, ...bendPoints, endPoint].map(shift);
        if (!leg.from) points[0] = { x: 0, y: points[0]!.y };
        if (!leg.to) points[points.length - 1] = { x: width, y: points.at(-1)!.y };
        return [leg, { points, label: labels?.[0] && shift(labels[0]) }];
      }),
    ),
  };
}
