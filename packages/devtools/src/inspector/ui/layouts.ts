import type { Chart } from '../../layout/chart.js';
import type { Drawing } from '../../layout/drawing.js';
import { elkInWorker } from '../../layout/elk-worker.js';
import { layOut, type LayoutOptions } from '../../layout/lay-out.js';
import { changeDetector } from './dom.js';

export interface Layout {
  drawing?: Drawing;
  problem?: string;
  /** The drawing is not yet the one that was asked for. */
  isPending: boolean;
}

export type Wishes = Pick<LayoutOptions, 'aspect' | 'collapsed'>;

interface Job extends Layout {
  readonly cache: NonNullable<LayoutOptions['cache']>;
  readonly isStale: (...inputs: unknown[]) => boolean;
}

/** Keeps each diagram's drawing up to date, in the background. */
export class Layouts {
  readonly #jobs = new WeakMap<object, Job>();
  readonly #onDone: () => void;
  readonly #shared: Pick<LayoutOptions, 'elk' | 'signal'>;

  constructor(onDone: () => void, signal: AbortSignal) {
    this.#onDone = onDone;
    this.#shared = { elk: elkInWorker(signal), signal };
  }

  /** The latest drawing of a diagram. If it is out of date, a new one is on its way. */
  of(diagram: object, chart: Chart, wishes: Wishes): Layout {
    const job = this.#jobs.get(diagram) ?? {
      cache: new Map(),
      isStale: changeDetector(),
      isPending: false,
    };
    this.#jobs.set(diagram, job);
    const { aspect, collapsed } = wishes;
    if (!job.isPending && job.isStale(chart, aspect, collapsed)) void this.#run(job, chart, wishes);
    return job;
  }

  async #run(job: Job, chart: Chart, wishes: Wishes): Promise<void> {
    job.isPending = true;
    try {
      job.drawing = await layOut(chart, { ...wishes, ...this.#shared, cache: job.cache });
      job.problem = undefined;
    } catch (error) {
      job.problem = error instanceof Error ? error.message : String(error);
    }
    job.isPending = false;
    this.#onDone();
  }
}
