import type { Chart } from '../../layout/chart.js';
import type { Drawing } from '../../layout/drawing.js';
import { layOut, type LayoutOptions } from '../../layout/lay-out.js';
import type { Run } from '../model/run.js';

/** After laying a chart out, wait this many times as long before doing so again. */
const REST_FACTOR = 4;

export interface Layout {
  drawing?: Drawing;
  problem?: string;
}

interface Job extends Layout {
  readonly cache: NonNullable<LayoutOptions['cache']>;
  chart?: Chart;
  aspect?: number;
  restUntil: number;
}

/** Keeps each diagram's drawing up to date, in the background. */
export class Layouts {
  readonly #jobs = new WeakMap<Run['diagram'], Job>();
  readonly #onDone: () => void;
  readonly #signal: AbortSignal;

  constructor(onDone: () => void, signal: AbortSignal) {
    this.#onDone = onDone;
    this.#signal = signal;
  }

  /** The latest drawing of a diagram. If it is out of date, a new one is on its way. */
  of(diagram: Run['diagram'], aspect: number): Layout {
    const job: Job = this.#jobs.get(diagram) ?? { cache: new Map(), restUntil: 0 };
    this.#jobs.set(diagram, job);
    const isStale = job.chart !== diagram.chart || job.aspect !== aspect;
    if (isStale && performance.now() >= job.restUntil) void this.#run(job, diagram.chart, aspect);
    return job;
  }

  async #run(job: Job, chart: Chart, aspect: number): Promise<void> {
    const start = performance.now();
    const isFirst = !job.drawing;
    Object.assign(job, { chart, aspect, restUntil: Infinity, problem: undefined });
    try {
      job.drawing = await layOut(chart, { aspect, cache: job.cache, signal: this.#signal });
    } catch (error) {
      job.problem = error instanceof Error ? error.message : String(error);
    }
    // The first time includes loading ELK, which says nothing about the chart.
    const end = performance.now();
    job.restUntil = isFirst ? end : end + (end - start) * REST_FACTOR;
    this.#onDone();
  }
}
