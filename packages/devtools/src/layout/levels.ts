import type { ChartEdge, ChartState } from './chart.js';
import type { Shown } from './collapse.js';
import type { Caption, Heading, Line } from './drawing.js';
import { routesToFold } from './fold.js';
import { captionOf, headingOf } from './text.js';

// A chart is laid out one level at a time: a state's children, with each child a closed box. That
// keeps each run of ELK short, and a new edge disturbs only the levels that it passes through. An
// arrow is cut into one leg for each level.

const MAX_CHILDREN = 40;
const SLICE = 14;

/** A state, a slice of a state's many children, or the dot that an initial arrow starts from. */
export interface Part {
  readonly state?: ChartState;
  /** A state's heading, for a box that is at least so wide. */
  headingIn?(width: number): Heading;
  parent?: Part;
  children: Part[];
  /** The legs that run among its children. */
  legs: Leg[];
}

/** A leg runs left to right. With no `from` or no `to`, that end is on its level's own border. */
export interface Leg {
  readonly route: Route;
  readonly from?: Part;
  readonly to?: Part;
  readonly caption?: Caption;
}

export interface Route {
  readonly edges: readonly ChartEdge[];
  readonly legs: Leg[];
  /** It is laid out from its target to its source, so that no level has a cycle. */
  readonly backwards: boolean;
}

/** The `page` is a level around the root, which holds any arrow from the root to itself. */
export function splitIntoLevels(chart: Shown, canFold: boolean): { page: Part; routes: Route[] } {
  const page: Part = { children: [], legs: [] };
  const parts = new Map<string | undefined, Part>();
  for (const state of chart.states) {
    const parent = parts.get(state.parent) ?? page;
    const part = { state, parent, children: [], legs: [] };
    parent.children.push(part);
    parts.set(state.name, part);
  }

  const partOf = (name: string): Part => parts.get(chart.boxOf(name))!;
  const startsOf = ({ state }: Part): Part[] =>
    chart.hidden.has(state!.name) ? [] : [...new Set(state!.initial.map(partOf))];
  const dots = new Map([...parts.values()].map((part) => [part, addDot(part, startsOf(part))]));
  const levels = [...parts.values()].flatMap((part) => [part, ...slice(part)]);
  const routes = [...dots].flatMap(([part, dot]) =>
    startsOf(part).map((start) => connect(dot ?? part, start, [])),
  );

  const bundles = new Map<string, ChartEdge[]>();
  for (const edge of chart.edges) {
    const key = JSON.stringify([edge.from, edge.to].map(chart.boxOf));
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  }
  for (const edges of bundles.values()) {
    routes.push(connect(partOf(edges[0]!.from), partOf(edges[0]!.to), edges));
  }

  const folded = routesToFold(levels);
  const unseen = [...folded].flatMap((route) => route.edges);
  for (const part of parts.values()) {
    const hidden = chart.hidden.get(part.state!.name);
    const written = unseen
      .filter((edge) => partOf(edge.from) === part)
      .map((edge) => ({
        text: `${edge.label} → ${partOf(edge.to).state!.shortName ?? chart.boxOf(edge.to)}`,
        edge,
      }));
    const isGroup = part.parent !== page && (!!hidden || part.children.length > 0);
    const more = [...countOf(hidden), ...written];
    part.headingIn = (width) => headingOf(part.state!, more, canFold && isGroup, width);
  }
  for (const level of levels) level.legs = level.legs.filter((leg) => !folded.has(leg.route));
  return { page, routes: routes.filter((route) => !folded.has(route)) };
}

/** Says how many states a collapsed group hides. A state that nests a machine says so already. */
function countOf(hidden: readonly ChartState[] = []): Line[] {
  if (!hidden.length || hidden[0]!.isMachine) return [];
  const machine = hidden.findIndex((state) => state.isMachine);
  const count = machine < 0 ? hidden.length : machine;
  return [{ text: count === 1 ? '1 state' : `${count} states` }];
}

/** Puts a dot first among a state's children, and then those that it starts in. */
function addDot(part: Part, initial: readonly Part[]): Part | undefined {
  const onTheWay = initial.flatMap(pathTo);
  if (!part.children.length || !onTheWay.length) return undefined;
  const dot = { parent: part, children: [], legs: [] };
  const starts = part.children.filter((child) => onTheWay.includes(child));
  part.children = [dot, ...starts, ...part.children.filter((child) => !starts.includes(child))];
  return dot;
}

/** Shares a state's children out among unseen levels, if it has too many for one. Returns those. */
function slice(part: Part): Part[] {
  const { children } = part;
  if (children.length <= MAX_CHILDREN) return [];
  const slices = Array.from({ length: Math.ceil(children.length / SLICE) }, (_, i): Part => {
    const level = { parent: part, children: children.slice(i * SLICE, (i + 1) * SLICE), legs: [] };
    for (const child of level.children) child.parent = level;
    return level;
  });
  part.children = slices;
  return [...slice(part), ...slices];
}

/** The state that a part is in. */
export function holderOf({ parent }: Part): ChartState | undefined {
  return parent && (parent.state ?? holderOf(parent));
}

/** From the outermost part down to `part`. */
function pathTo(part: Part): Part[] {
  return part.parent ? [...pathTo(part.parent), part] : [part];
}

function connect(source: Part, target: Part, edges: readonly ChartEdge[]): Route {
  let up = pathTo(source);
  let down = pathTo(target);
  let shared = 0;
  while (shared < up.length && up[shared] === down[shared]) shared++;
  if (source === target) shared--;

  const level = up[shared - 1]!;
  const rank = (path: Part[]): number => level.children.indexOf(path[shared]!);
  const backwards = rank(down) >= 0 && rank(up) > rank(down);
  if (backwards) [up, down] = [down, up];

  const route: Route = { edges, legs: [], backwards };
  const add = (owner: Part, leg: Omit<Leg, 'route'>): void => {
    const whole = { route, ...leg };
    owner.legs.push(whole);
    route.legs.push(whole);
  };
  for (const from of up.slice(shared + 1).reverse()) add(from.parent!, { from });
  add(level, { from: up[shared], to: down[shared], caption: captionOf(edges) });
  for (const to of down.slice(shared + 1)) add(to.parent!, { to });
  return route;
}
