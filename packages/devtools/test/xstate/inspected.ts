import type { InspectorOptions } from '@treestate/devtools/inspector';
import { inspectXState } from '@treestate/devtools/xstate';
import { onTestFinished } from 'vitest';
import { type ActorOptions, type AnyActor, type AnyActorLogic, createActor } from 'xstate';
import type { TraceFile } from '../../src/inspector/trace/format.js';
import { inspect } from '../inspector/inspect.js';

export interface Seen {
  readonly trace: TraceFile;
  /** Of the last outermost actor and its children, as are the other fields. */
  readonly machines: TraceFile['machines'];
  readonly steps: TraceFile['steps'];
  /** Each step as `actor: title outcome`. */
  readonly lines: string[];
  /** The arrows that a step took, as `from → to`. */
  arrowsOf(step: TraceFile['steps'][number]): string[];
}

/** Mounts an inspector, and returns what reads it. Actors of earlier tests are still listed there. */
export function watching(options?: InspectorOptions): () => Promise<Seen> {
  const inspector = inspect(options);
  return async () => {
    const trace = await inspector.trace();
    const rootOf = (at: number): number => {
      const { parent } = trace.machines[at]!;
      return parent === undefined ? at : rootOf(parent);
    };
    const root = trace.machines.findLastIndex(({ parent }) => parent === undefined);
    const steps = trace.steps.filter(({ machine }) => rootOf(machine) === root);
    return {
      trace,
      steps,
      machines: trace.machines.filter((_, at) => rootOf(at) === root),
      lines: steps.map((it) => `${trace.machines[it.machine]!.name}: ${it.title} ${it.outcome}`),
      arrowsOf: ({ machine, taken }) => {
        const { edges } = trace.charts[trace.machines[machine]!.chart]!;
        return taken.map((at) => `${edges[at]!.from} → ${edges[at]!.to}`);
      },
    };
  };
}

/** An inspected actor for one test, not yet started. Its errors are heard, and so not rethrown. */
export function actorOf(logic: AnyActorLogic, options?: ActorOptions<AnyActorLogic>): AnyActor {
  const actor = createActor(logic, { ...options, inspect: inspectXState() });
  actor.subscribe({ error: () => {} });
  onTestFinished(() => void actor.stop());
  return actor;
}
