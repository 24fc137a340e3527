import { Model } from '../model/model.js';
import { type Entry, isWithin, rootOf, type Run } from '../model/run.js';
import type { Trace } from '../trace/read.js';
import { writeTrace } from '../trace/write.js';
import { troubleIn } from './verdicts.js';

const isRunning = (run: Run): boolean => rootOf(run).position.status === 'running';

function hasFailed(root: Run): boolean {
  const end = root.history.items.findLast((it) => it.run === root && it.outcome === 'stopped');
  return !!end && !!troubleIn(end);
}

/** What the panel's views share: what there is to show, and which part of it the reader picked. */
export class Store {
  readonly model: Model;
  onChange: (() => void) | undefined;
  /** Hears of each state that the reader clicks or goes to, where there is more to show of one. */
  onPickState: ((run: Run, state: string) => void) | undefined;
  /** The imported trace, while it is shown in place of the running machines. */
  trace: (Trace & { readonly name: string }) | undefined;
  /** What last went wrong with something that the reader asked for. */
  problem: string | undefined;
  #picked: { readonly run: Run; readonly hadEnded: boolean } | undefined;
  #entry: Entry | undefined;

  constructor(limit: number) {
    this.model = new Model(limit, () => this.changed());
  }

  /** Takes in the sources' news. The panel calls it before its views render. */
  refresh(): void {
    this.model.refresh();
  }

  changed(): void {
    this.onChange?.();
  }

  get roots(): readonly Run[] {
    return this.trace?.roots ?? [...this.model.roots];
  }

  /**
   * The machine on show. Once it has ended, as on a change of route, the panel moves on to one that
   * is running, unless an error ended it, or the reader picked it after that or is looking at
   * one of its steps.
   */
  get run(): Run | undefined {
    const current = this.#picked;
    if (current && (current.hadEnded || this.#entry || isRunning(current.run))) return current.run;
    const { roots } = this;
    const root = current && rootOf(current.run);
    if (root && roots.includes(root) && hasFailed(root)) return current.run;
    // A machine that has just completed is worth a look, so only a newer one takes its place.
    const rivals = root?.position.status === 'done' ? roots.slice(roots.indexOf(root)) : roots;
    const run = rivals.find(isRunning) ?? current?.run ?? roots.at(-1);
    this.#picked = run && { run, hadEnded: false };
    return run;
  }

  /** The step on show. With none, the views follow the machine as it moves. */
  get entry(): Entry | undefined {
    return this.#entry;
  }

  pickRun(run: Run | undefined): void {
    this.#picked = run && { run, hadEnded: !isRunning(run) };
    if (!run || !isWithin(this.#entry?.run, run)) this.#entry = undefined;
    this.changed();
  }

  pickEntry(entry: Entry | undefined): void {
    this.#entry = entry;
    this.changed();
  }

  travelTo(entry: Entry): void {
    void this.attempt(async () => {
      await rootOf(entry.run).perform({ type: 'travel', step: entry.number });
      this.pickEntry(undefined);
    });
  }

  fire(run: Run, timer: number): void {
    this.pickEntry(undefined);
    void this.attempt(() => run.perform({ type: 'fire', timer }));
  }

  exportTrace(): Promise<string> {
    this.refresh();
    return writeTrace(this.roots, this.trace?.version);
  }

  async importTrace(source: string | Blob): Promise<void> {
    const { readTrace } = await import('../trace/read.js');
    const trace = await readTrace(source);
    this.trace = { ...trace, name: (source as Partial<File>).name ?? 'trace' };
    this.pickRun(undefined);
  }

  closeTrace(): void {
    this.trace = undefined;
    this.pickRun(undefined);
  }

  /** Does what the reader asked for, and shows them any error instead of throwing it at the app. */
  async attempt(action: () => unknown, subject?: string): Promise<void> {
    this.problem = undefined;
    try {
      await action();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.problem = subject ? `${subject}: ${message}` : message;
    }
    this.changed();
  }
}

/** A part of the panel. `render` is called whenever anything may have changed, so it must be cheap. */
export interface View {
  readonly element: HTMLElement;
  render(): void;
}
