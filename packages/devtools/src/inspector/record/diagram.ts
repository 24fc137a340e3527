import type { Asked, Message, Outcome, Tree } from '@treestate/core';
import {
  captionOf,
  edgesOf,
  type Graph,
  type GraphHandler,
  type GraphState,
  Outline,
  traitsOf,
} from '../../graph/index.js';
import { type Chart, type ChartEdge, chartOf } from '../../layout/chart.js';
import type { Question, Spot } from '../protocol/explanation.js';
import type { Offer } from '../protocol/updates.js';
import { type Arrival, arrivalsOf } from './arrivals.js';
import { fieldsReadBy, guardsIgnoreFields } from './fields-read.js';
import { asResult, type TaskEnd } from './input.js';
import { answers, isAsked, mayBeAmong, type Tasks, type Way } from './ways.js';

/** A function that may go anywhere could otherwise add an edge for every pair of states. */
const MAX_OBSERVED = 200;

/**
 * A tree's chart, which gains the edges that its functions are seen to take. A step names the states
 * that it entered and the handlers that it took, but not which led where, so each move is put down to
 * the likeliest way that could have made it.
 */
export class Diagram {
  chart: Chart;
  readonly outline: Outline;
  readonly #ways = new Map<string, Way[]>();
  readonly #observed = new Map<string, ChartEdge>();
  /** The arrows of each handler, as indexes into the chart's edges. */
  readonly #edges = new Map<GraphHandler, number[]>();

  readonly #tree: Tree | undefined;

  constructor(graph: Graph, tree?: Tree) {
    this.#tree = tree;
    this.chart = chartOf(graph);
    this.outline = new Outline(graph);
    for (const source of graph.states) {
      const open = source.handlers.filter((handler) => handler.kind === 'undeclared');
      this.#ways.set(
        source.name,
        open.map((handler) => ({ source, handler })),
      );
    }
    edgesOf(graph).forEach(({ source, handler }, i) => {
      const edge = this.chart.edges[i];
      this.#ways.get(source)!.push({ source: this.outline.get(source), handler, edge });
      this.#file(handler, i);
    });
  }

  get offers(): Offer[] {
    return this.outline.states.flatMap((state) =>
      state.handlers.flatMap((handler) => {
        if (handler.trigger.kind !== 'message') return [];
        const { type } = handler.trigger;
        const written = this.#tree?.states.get(state.name)!.config.on?.[type];
        const fields = written ? fieldsReadBy(written) : [];
        const guardIgnoresFields = !!written && guardsIgnoreFields(written);
        return {
          ...this.spotOf(state, handler),
          type,
          guardIgnoresFields,
          ...(fields.length > 0 && { fields }),
        };
      }),
    );
  }

  spotOf(state: GraphState, handler: GraphHandler): Spot {
    const noted = state.handlers.filter((each) => each.hasUnknownTargets || !each.targets.length);
    const at = noted.indexOf(handler);
    const note = at < 0 ? undefined : traitsOf(state).length + at;
    return { state: state.name, edges: this.edgesOf(handler), note };
  }

  /** `task` is the place in its list of the task that failed, if the message is its error. */
  questionOf(asked: Asked, message: Message, task?: number): Question {
    const source = this.outline.get(asked.state);
    const tasks: Tasks = { hasFailed: (_, index) => index === task };
    const handler = source.handlers.find((each) =>
      isAsked(asked, { source, handler: each }, message, tasks),
    );
    const spot = handler ? this.spotOf(source, handler) : { edges: [] };
    return { ...asked, ...spot, guard: asked.guard ?? handler?.guard };
  }

  /** Whether the machine has a handler to ask once a task has ended. */
  answersTask({ kind, state, index, result }: TaskEnd): boolean {
    const source = this.outline.get(state);
    const field = kind === 'done' ? 'taskDone' : 'taskError';
    if (source.handlers.some(({ trigger }) => trigger.kind === field && trigger.index === index)) {
      return true;
    }
    if (kind === 'done') return !!asResult(result);
    return this.outline
      .lineageOf(source)
      .some(({ handlers }) => handlers.some(({ trigger }) => trigger.kind === 'error'));
  }

  edgesOf(handler: GraphHandler): readonly number[] {
    return this.#edges.get(handler) ?? [];
  }

  #file(handler: GraphHandler, edge: number): void {
    this.#edges.set(handler, [...this.edgesOf(handler), edge]);
  }

  /** The edges that a step took. An older engine does not say which handlers it asked. */
  follow(
    step: { readonly outcome: Outcome; readonly asked?: readonly Asked[] },
    tasks: Tasks,
  ): ChartEdge[] {
    const { message, handledBy, previous, entered = [] } = step.outcome;
    if (!entered.length || !previous) return [];
    const { outline } = this;
    const taken = step.asked?.filter(({ verdict }) => verdict === 'taken');
    const waysFrom = (names: readonly string[]): Way[] =>
      names
        .flatMap((name) => this.#ways.get(name)!)
        .filter((way) => !taken || mayBeAmong(taken, way));
    const taker = handledBy === undefined ? undefined : outline.get(handledBy);
    // Besides the state that took the message, only states in other regions can have taken it too.
    const asked = waysFrom(previous.active).filter(
      ({ source, handler }) =>
        taker &&
        answers({ source, handler }, message, tasks) &&
        (source === taker || !(outline.contains(source, taker) || outline.contains(taker, source))),
    );

    const reached = [...previous.active];
    const spent = new Set<GraphState>();
    return arrivalsOf(entered, outline).flatMap((arrival) => {
      const automatic = waysFrom(reached).filter(({ handler: { trigger } }) =>
        ['always', 'done'].includes(trigger.kind),
      );
      reached.push(...arrival.states.map((state) => state.name));

      const declared = this.#leadingTo(arrival, asked) ?? this.#leadingTo(arrival, automatic);
      const unspent = asked.filter((way) => !spent.has(way.source));
      const ways = declared ?? this.#nearest(arrival, [unspent, automatic, asked]);
      for (const { source } of ways) spent.add(source);
      return ways.flatMap((way) => way.edge ?? this.#observe(way, arrival.target) ?? []);
    });
  }

  #leadingTo({ states, target }: Arrival, ways: readonly Way[]): Way[] | undefined {
    const around = [states[0]!.parent, ...states.map((state) => state.name)];
    const exact = ways.filter(({ edge }) => edge?.to === target.name);
    const found = exact.length
      ? exact
      : ways.filter(({ edge, handler }) => {
          if (!edge) return false;
          const to = this.outline.get(edge.to);
          if (to.history) return around.includes(to.parent);
          // A function that went further down than a name in its source went somewhere else.
          if (handler.kind === 'undeclared' && this.outline.contains(to, target)) return false;
          const stays = handler.reenter === false || to === this.outline.root;
          return states.includes(to) || (stays && to.name === around[0]);
        });
    return found.length ? found : undefined;
  }

  /** From the first group that has any, the undeclared way that starts closest to the arrival. */
  #nearest({ target }: Arrival, groups: readonly Way[][]): Way[] {
    const lineage = this.outline.lineageOf(target);
    const distance = ({ source }: Way): number =>
      lineage.findIndex((state) => this.outline.contains(state, source));
    const open = groups.map((ways) => ways.filter((way) => !way.edge)).find((ways) => ways.length);
    // Among equals the last is the innermost, or the latest entered.
    return open ? [open.reduce((best, way) => (distance(way) <= distance(best) ? way : best))] : [];
  }

  #observe({ source, handler }: Way, target: GraphState): ChartEdge | undefined {
    const label = captionOf(handler);
    const key = JSON.stringify([source.name, target.name, label]);
    if (!this.#observed.has(key) && this.#observed.size < MAX_OBSERVED) {
      const edge = { from: source.name, to: target.name, kind: 'observed', label } as const;
      this.#observed.set(key, edge);
      this.#file(handler, this.chart.edges.length);
      this.chart = { states: this.chart.states, edges: [...this.chart.edges, edge] };
    }
    return this.#observed.get(key);
  }
}
