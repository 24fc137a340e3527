import type { Position, Step, Update } from '../../inspector/protocol/updates.js';
import { LIMIT } from '../wire/page-frames.js';

/** The most characters of steps, and of charts and positions, to keep of one source. */
const MAX_LENGTH = 24 * 2 ** 20;

interface Kept {
  readonly text: string;
  readonly run: number;
}

interface Family {
  readonly id: number;
  /** Oldest first. */
  readonly steps: Set<Kept>;
  last?: Step;
  clock?: string;
}

interface Run {
  readonly family: Family;
  readonly announcement: Update & { type: 'run' };
  readonly length: number;
}

/** What one source has said, as far as a page that opens later needs it. Its size is bounded. */
export class Replica {
  readonly #charts = new Map<number, string>();
  readonly #runs = new Map<number, Run>();
  /** The steps of all families, oldest first. */
  readonly #steps = new Map<Kept, Family>();
  readonly #lengths = { steps: 0, rest: 0 };

  get isEmpty(): boolean {
    return !this.#runs.size;
  }

  /** Throws if the source has more machines than can be kept. */
  apply(update: Update): void {
    if (update.type === 'chart') {
      this.#setChart(update.chart, JSON.stringify(update));
    } else if (update.type === 'run') {
      const family = this.#runs.get(update.parent ?? NaN)?.family;
      this.#setRun(update.run, update, family ?? { id: update.run, steps: new Set() });
    } else if (update.type === 'forget') {
      for (const id of update.runs) this.#forget(id);
      for (const id of update.charts) this.#setChart(id, undefined);
    } else {
      const run = this.#runs.get(update.run);
      if (!run) return;
      const { announcement, family } = run;
      if (update.type === 'step') this.#addStep(update, family);
      else if (update.type === 'clock') family.clock = JSON.stringify(update);
      else this.#setRun(update.run, { ...announcement, position: update.position }, family);
    }
    if (this.#lengths.rest > MAX_LENGTH) throw new RangeError('It has too many machines to show.');
  }

  /** The updates, each as JSON, that bring a new page up to date. */
  replay(): string[] {
    const runs = [...this.#runs.values()];
    return [
      ...this.#charts.values(),
      ...runs.map(({ announcement }) => JSON.stringify(announcement)),
      ...[...this.#steps.keys()].map(({ text }) => text),
      ...[...new Set(runs.map(({ family }) => family))].flatMap(({ clock }) => clock ?? []),
    ];
  }

  /** The updates that end each running machine, for when its app has gone. */
  farewell(): Update[] {
    return [...this.#runs].flatMap(([run, { announcement, family }]): Update[] => {
      const { status, active, data } = announcement.position;
      if (status !== 'running') return [];
      const position: Position = {
        status: 'stopped',
        active,
        data,
        activities: [],
        isPresent: false,
      };
      const moved: Update = { type: 'position', run, position };
      if (run !== family.id) return [moved];
      const step: Step = {
        number: (family.last?.number ?? 0) + 1,
        time: family.last?.time ?? 0,
        outcome: 'stopped',
        title: 'app disconnected',
        ...{ exited: [], entered: [], taken: [], active, data, diff: { changes: [], more: false } },
      };
      return [{ type: 'step', run, step }, moved];
    });
  }

  #setChart(id: number, text: string | undefined): void {
    this.#lengths.rest += (text?.length ?? 0) - (this.#charts.get(id)?.length ?? 0);
    if (text === undefined) this.#charts.delete(id);
    else this.#charts.set(id, text);
  }

  #setRun(id: number, announcement: Run['announcement'], family: Family): void {
    const { length } = JSON.stringify(announcement);
    this.#lengths.rest += length - (this.#runs.get(id)?.length ?? 0);
    this.#runs.set(id, { announcement, family, length });
  }

  #forget(id: number): void {
    const run = this.#runs.get(id);
    if (!run) return;
    this.#lengths.rest -= run.length;
    this.#runs.delete(id);
    for (const kept of run.family.steps) if (kept.run === id) this.#dropStep(kept);
  }

  #addStep(update: Update & { type: 'step' }, family: Family): void {
    const kept = { text: JSON.stringify(update), run: update.run };
    family.last = update.step;
    family.steps.add(kept);
    this.#steps.set(kept, family);
    this.#lengths.steps += kept.text.length;
    if (family.steps.size > LIMIT) this.#dropStep(family.steps.values().next().value!);
    while (this.#lengths.steps > MAX_LENGTH) this.#dropStep(this.#steps.keys().next().value!);
  }

  #dropStep(kept: Kept): void {
    this.#steps.get(kept)!.steps.delete(kept);
    this.#steps.delete(kept);
    this.#lengths.steps -= kept.text.length;
  }
}
