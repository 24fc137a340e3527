import type { Chart } from '../../layout/chart.js';
import type { Redactor } from '../../values/index.js';
import { Held } from '../protocol/held.js';
import type { Position, Update } from '../protocol/updates.js';
import { stepOf } from './steps.js';
import { type Line, outermostOf, type Subject } from './subject.js';

/** What a listener has been told of one machine. */
interface Told {
  readonly id: number;
  position: Position<unknown>;
  data: Held;
  /** For an outermost machine: the number of the last step, and the time by its clock. */
  step: number;
  now?: number;
}

/** Works out the updates that bring one listener up to date with a journal. */
export class Feed {
  readonly #listed: ReadonlySet<Subject>;
  readonly #linesOf: (root: Subject) => readonly Line[];
  readonly #hides: Redactor | undefined;
  readonly #runs = new Map<Subject, Told>();
  readonly #charts = new Map<Subject['diagram'], { id: number; chart?: Chart }>();
  #updates: Update[] = [];
  #lastId = 0;

  constructor(
    listed: ReadonlySet<Subject>,
    linesOf: (root: Subject) => readonly Line[],
    hides: Redactor | undefined,
  ) {
    this.#listed = listed;
    this.#linesOf = linesOf;
    this.#hides = hides;
  }

  subjectOf(id: number): Subject | undefined {
    return [...this.#runs].find(([, told]) => told.id === id)?.[0];
  }

  take(): Update[] {
    for (const subject of this.#listed) this.#announce(subject);
    for (const subject of this.#listed) if (!subject.parent) this.#tellSteps(subject);
    const busy = new Set<Subject>();
    for (const [subject, told] of this.#runs) {
      this.#tellPosition(subject, told);
      if (told.position.activities.length) busy.add(outermostOf(subject));
    }
    for (const root of busy) this.#tellTime(root);
    this.#forgetUnlisted();
    return this.#updates.splice(0);
  }

  #announce(subject: Subject): Told {
    const chart = this.#tellChart(subject.diagram);
    let told = this.#runs.get(subject);
    if (told) return told;
    const { name, state, commands } = subject;
    const parent = subject.parent && this.#announce(subject.parent).id;
    const read = subject.read();
    told = { id: ++this.#lastId, position: read, data: this.#hold(read.data), step: 0 };
    this.#runs.set(subject, told);
    const position = { ...read, data: told.data };
    this.#updates.push({
      type: 'run',
      run: told.id,
      name,
      chart,
      parent,
      state,
      commands,
      position,
    });
    return told;
  }

  #tellChart(diagram: Subject['diagram']): number {
    const told = this.#charts.get(diagram) ?? { id: ++this.#lastId };
    if (told.chart !== diagram.chart) {
      const drawn = (told.chart = diagram.chart);
      this.#charts.set(diagram, told);
      this.#updates.push({ type: 'chart', chart: told.id, drawn, offers: diagram.offers });
    }
    return told.id;
  }

  #tellSteps(root: Subject): void {
    const told = this.#runs.get(root)!;
    const lines = this.#linesOf(root);
    for (const line of lines.slice(lines.findLastIndex(({ number }) => number <= told.step) + 1)) {
      const run = this.#announce(line.subject).id;
      this.#updates.push({ type: 'step', run, step: stepOf(line, this.#hides) });
      told.step = line.number;
    }
  }

  #tellPosition(subject: Subject, told: Told): void {
    const read = subject.read();
    if (read === told.position) return;
    if (read.data !== told.position.data) told.data = this.#hold(read.data);
    told.position = read;
    this.#updates.push({ type: 'position', run: told.id, position: { ...read, data: told.data } });
  }

  #tellTime(root: Subject): void {
    const told = this.#runs.get(root)!;
    const now = root.now();
    if (now !== told.now) this.#updates.push({ type: 'clock', run: told.id, now });
    told.now = now;
  }

  #forgetUnlisted(): void {
    const runs = remove(this.#runs, (subject) => !this.#listed.has(subject));
    if (!runs.length) return;
    const used = new Set([...this.#runs.keys()].map((subject) => subject.diagram));
    const charts = remove(this.#charts, (diagram) => !used.has(diagram));
    this.#updates.push({ type: 'forget', runs, charts });
  }

  #hold(data: unknown): Held {
    return new Held(data, ['data'], this.#hides);
  }
}

/** Returns the ids of what it removed. */
function remove<K>(from: Map<K, { readonly id: number }>, isGone: (key: K) => boolean): number[] {
  const gone = [...from].filter(([key]) => isGone(key));
  for (const [key] of gone) from.delete(key);
  return gone.map(([, { id }]) => id);
}
