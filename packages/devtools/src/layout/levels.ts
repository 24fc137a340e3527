import type { Chart, ChartEdge, ChartState } from './chart.js';
import type { Caption, Heading } from './drawing.js';
import { captionOf, headingOf } from './text.js';

// A chart is laid out one level at a time: a state's children, with each child a closed box. That
// keeps each run of ELK short, and a new edge disturbs only the levels that it passes through. An
// arrow is cut into one leg for each level.

/** A state or, with no `state`, the dot that an initial arrow starts from. */
export interface Part {
  readonly state?: ChartState;
  readonly heading?: Heading;
  readonly parent?: Part;
  readonly children: Part[];
  /** The legs that run among its children. */
  readonly legs: Leg[];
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
export function splitIntoLevels(chart: Chart): { page: Part; routes: Route[] } {
  const page: Part = { children: [], legs: [] };
  const parts = new Map<string | undefined, Part>();
  for (const state of chart.states) {
    const parent = parts.get(state.parent) ?? page;
    const part = { state, heading: headingOf(state), parent, children: [], legs: [] };
    parent.children.push(part);
    parts.set(state.name, part);
  }

  const routes: Route[] = [];
  for (const part of parts.values()) {
    const targets = part.state!.initial.map((name) => parts.get(name)!);
    if (!part.children.length) routes.push(...targets.map((target) => connect(part, target, [])));
    if (!part.children.length || !targets.length) continue;
    const dot = { parent: part, children: [], legs: [] };
    const starts = part.children.filter((child) =>
      targets.some((to) => pathTo(to).includes(child)),
    );
    const others = part.children.filter((child) => !starts.includes(child));
    part.children.splice(0, Infinity, dot, ...starts, ...others);
    for (const target of targets) routes.push(connect(dot, target, []));
  }

  const bundles = new Map<string, ChartEdge[]>();
  for (const edge of chart.edges) {
    const key = JSON.stringify([edge.from, edge.to]);
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  }
  for (const edges of bundles.values()) {
    routes.push(connect(parts.get(edges[0]!.from)!, parts.get(edges[0]!.to)!, edges));
  }
  return { page, routes };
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
