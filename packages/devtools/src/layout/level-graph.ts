import type { ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api.js';
import type { Arrangement } from './arrangement.js';
import type { Leg, Part, Route } from './levels.js';

/**
 * `STACK` runs down too, but straightens no lines. Straightening those that leave by the sides of
 * boxes can set a column out as a staircase.
 */
export type Direction = 'RIGHT' | 'DOWN' | 'STACK';

/** Legs cross a border on the left and right only, where they cannot run through its heading. */
type Side = 'WEST' | 'EAST';

const PORT_GAP = 12;
/** With more boxes and legs than this in one level, speed comes before straight lines. */
const LARGE = 120;

/**
 * One level as ELK takes it, given the arrangements of its children. The level is the only child of
 * the graph, and its own children and edges are in the order of the part's.
 */
export function levelGraph(
  part: Part,
  inner: readonly Arrangement[],
  direction: Direction,
  aspect: number,
): ElkNode {
  const children = part.children.map((child, i) =>
    nodeOf(child, inner[i]!, `n${i}`, part.legs, direction),
  );
  const nodes = new Map(part.children.map((child, i) => [child, children[i]!]));

  const ports: ElkPort[] = [];
  const endOf = (child: Part | undefined, side: Side, leg: number): string => {
    const id = `${side}${leg}`;
    const node = child && nodes.get(child)!;
    if (node) return node.ports ? id : node.id;
    ports.push({ id, layoutOptions: { 'elk.port.side': side === 'EAST' ? 'WEST' : 'EAST' } });
    return id;
  };
  const edges = part.legs.map(({ from, to, caption }, i): ElkExtendedEdge => {
    const layoutOptions = { 'elk.edgeLabels.inline': 'true' };
    return {
      id: `e${i}`,
      sources: [endOf(from, 'EAST', i)],
      targets: [endOf(to, 'WEST', i)],
      // ELK passes over a label with no text.
      labels: caption && [
        { text: '-', width: caption.width, height: caption.height, layoutOptions },
      ],
    };
  });

  const isLarge = children.length + edges.length > LARGE;
  const placement =
    direction === 'STACK' ? 'SIMPLE' : isLarge ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX';
  const layoutOptions = {
    'elk.algorithm': 'layered',
    'elk.direction': direction === 'RIGHT' ? 'RIGHT' : 'DOWN',
    'elk.aspectRatio': String(aspect),
    'elk.padding': '[top=0,left=14,bottom=0,right=14]',
    'elk.portConstraints': 'FIXED_SIDE',
    'elk.separateConnectedComponents': String(!ports.length),
    'elk.spacing.componentComponent': '14',
    'elk.spacing.nodeNode': '16',
    'elk.spacing.edgeNode': '12',
    'elk.spacing.edgeEdge': '10',
    'elk.spacing.portPort': String(PORT_GAP),
    'elk.spacing.nodeSelfLoop': '22',
    'elk.layered.spacing.nodeNodeBetweenLayers': '18',
    'elk.layered.spacing.edgeNodeBetweenLayers': '14',
    'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
    'elk.layered.nodePlacement.strategy': placement,
    'elk.layered.thoroughness': isLarge ? '1' : '7',
    'elk.layered.considerModelOrder.strategy': isLarge ? 'NONE' : 'NODES_AND_EDGES',
  };
  return {
    id: 'graph',
    layoutOptions: { 'elk.algorithm': 'fixed' },
    children: [{ id: 'level', children, edges, ports, layoutOptions }],
  };
}

/** A child as ELK sees it: a box with a fixed port wherever a leg goes on inside it. */
function nodeOf(
  child: Part,
  box: Arrangement,
  id: string,
  legs: readonly Leg[],
  direction: Direction,
): ElkNode {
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
    return direction !== 'RIGHT' && !child.children.length
      ? { id, width: Math.max(width, needed), height: box.height }
      : { id, width, height: Math.max(box.height, needed) };
  }

  // A loop that went round a whole group would be hard to follow, so both its ends are on one side.
  const sideOf = ({ leg, side }: (typeof ends)[number]): Side =>
    leg.from === leg.to ? 'EAST' : side;
  const siblings = child.parent!.children;
  const neighbourOf = ({ leg, side }: (typeof ends)[number]): number =>
    siblings.indexOf((side === 'EAST' ? leg.to : leg.from)!);
  // In a column, a leg that ends at the box itself takes the short way, to its top or its bottom.
  const isUpright = ({ leg }: (typeof ends)[number]): boolean =>
    direction !== 'RIGHT' && leg.from !== leg.to && !crossings.has(leg.route);
  const ports = (['WEST', 'EAST'] as const).flatMap((side) => {
    // Legs that share a neighbour get places next to each other, so that they need not cross.
    const here = ends
      .filter((end) => sideOf(end) === side && !isUpright(end))
      .sort((a, b) => neighbourOf(a) - neighbourOf(b));
    const places = here
      .filter(({ leg }) => !crossings.has(leg.route))
      .map(() => claimPlace(taken[side], box.height))
      .sort((a, b) => a - b);
    return here.map((end): ElkPort => ({
      id: `${end.side}${end.i}`,
      x: side === 'EAST' ? width : 0,
      y: crossings.get(end.leg.route) ?? places.shift(),
      layoutOptions: { 'elk.port.side': side },
    }));
  });
  const height = Math.max(box.height, ...ports.map((port) => port.y! + PORT_GAP));
  for (const side of ['WEST', 'EAST'] as const) {
    const here = ends
      .filter((end) => end.side === side && isUpright(end))
      .sort((a, b) => neighbourOf(a) - neighbourOf(b));
    here.forEach((end, i) =>
      ports.push({
        id: `${side}${end.i}`,
        x: Math.round((width * (i + 1)) / (here.length + 1)),
        y: side === 'WEST' ? 0 : height,
        layoutOptions: { 'elk.port.side': side === 'WEST' ? 'NORTH' : 'SOUTH' },
      }),
    );
  }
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
