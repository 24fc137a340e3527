import type { Model } from '../../../packages/devtools/dist/inspector/model/model.js';
import type { Listener } from '../../../packages/devtools/dist/inspector/protocol/source.js';
import type {
  Position,
  Update,
} from '../../../packages/devtools/dist/inspector/protocol/updates.js';
import type { Run } from './run.js';

/** One of a run's recordings, as the inspector follows it. */
interface Feed {
  readonly listener: Listener;
  /** Where each machine that is running was last seen. */
  readonly running: Map<number, Position>;
  remove(): void;
}

/** A run's machines in the inspector. */
export class Showing {
  readonly run: Run;
  readonly #model: Model;
  readonly #feeds: Feed[] = [];

  constructor(run: Run, model: Model) {
    this.run = run;
    this.#model = model;
  }

  /** Takes the news of each recording, as JSON. */
  receive(news: readonly string[]): void {
    news.forEach((json, index) => {
      const { listener, running } = (this.#feeds[index] ??= this.#open(index));
      const updates = JSON.parse(json) as Update[];
      for (const update of updates) {
        if (update.type === 'forget') for (const id of update.runs) running.delete(id);
        if (update.type !== 'run' && update.type !== 'position') continue;
        if (update.position.status === 'running') running.set(update.run, update.position);
        else running.delete(update.run);
      }
      if (updates.length) listener.receive(updates);
    });
  }

  /** Ends the run. Its worker has no last word, so its machines are marked as stopped from here. */
  stop(): void {
    this.run.stop();
    for (const { listener, running } of this.#feeds) {
      listener.receive(
        [...running].map(([run, last]) => ({
          type: 'position',
          run,
          position: { ...last, status: 'stopped', activities: [] },
        })),
      );
      running.clear();
    }
  }

  remove(): void {
    this.run.stop();
    for (const feed of this.#feeds) feed.remove();
  }

  #open(index: number): Feed {
    let listener!: Listener;
    const remove = this.#model.add(this.run.sourceAt(index, (given) => (listener = given)));
    return { listener, running: new Map(), remove };
  }
}
