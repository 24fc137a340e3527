import type { Reply, RunCommand } from '../protocol/commands.js';
import { History } from '../protocol/history.js';
import type { Connection } from '../protocol/source.js';
import type { Position, Step, Update } from '../protocol/updates.js';
import { edgesAt, type Entry, type Landing, type Run } from './run.js';

type Announcement = Update & { type: 'run' };

class MirroredRun implements Run {
  readonly children = new Map<number, MirroredRun>();
  readonly name: string;
  readonly state: string | undefined;
  readonly commands: Run['commands'];
  readonly history: History<Entry>;
  position: Position;
  /** Of an outermost run, these two stand for its whole family. */
  clock = 0;
  landing: Landing | undefined;
  readonly #id: number;
  readonly #mirror: Mirror;
  #active: readonly string[];

  constructor(
    { run, name, state, commands, position }: Announcement,
    readonly diagram: Run['diagram'],
    readonly parent: MirroredRun | undefined,
    mirror: Mirror,
  ) {
    this.#id = run;
    this.#mirror = mirror;
    this.#active = position.active;
    this.name = name;
    this.state = state;
    this.commands = commands;
    this.position = position;
    this.history = parent?.history ?? new History(mirror.limit);
  }

  get root(): MirroredRun {
    return this.parent?.root ?? this;
  }

  get now(): number {
    return this.root.clock;
  }

  get isPresent(): boolean {
    return this.position.isPresent;
  }

  get isLive(): boolean {
    return !!this.#mirror.connection;
  }

  async perform(command: RunCommand): Promise<Reply> {
    const reply = await this.#mirror.connection!.perform({ ...command, run: this.#id });
    if (reply.problem !== undefined) throw new Error(reply.problem);
    return reply;
  }

  moveTo(position: Position): void {
    this.position = { ...position, active: this.#shared(position.active) };
  }

  add({ burst, ...step }: Step): void {
    const { root } = this;
    if (burst) {
      const known = root.landing?.first === burst.first ? root.landing : {};
      root.landing = Object.assign(known, burst, { last: step.number });
    }
    this.history.add({
      ...step,
      run: this,
      active: this.#shared(step.active),
      taken: edgesAt(this, step.taken),
      landing: burst && root.landing,
    });
  }

  /** One list for as long as the states stay the same, so that views can compare by identity. */
  #shared(active: readonly string[]): readonly string[] {
    const last = this.#active;
    const isSame = last.length === active.length && last.every((name, i) => name === active[i]);
    return isSame ? last : (this.#active = active);
  }
}

/** The runs of one source, as its updates describe them. An update about no known run is ignored. */
export class Mirror {
  /** Absent for a trace. */
  connection: Connection | undefined;
  readonly #diagrams = new Map<number, Run['diagram']>();
  readonly #runs = new Map<number | undefined, MirroredRun>();

  /** It keeps its outermost runs in `roots`, which other mirrors may share. */
  constructor(
    readonly roots: Set<Run>,
    readonly limit: number,
  ) {}

  apply(update: Update): void {
    if (update.type === 'chart') {
      const { chart: id, drawn: chart, offers } = update;
      const known = this.#diagrams.get(id);
      // Entries point at the edges that they took, so those that were there stay the same objects.
      const edges = chart.edges.map((edge, i) => known?.chart.edges[i] ?? edge);
      const grown = known ? { ...known.chart, edges } : chart;
      this.#diagrams.set(id, Object.assign(known ?? {}, { chart: grown, offers }));
    } else if (update.type === 'run') {
      this.#announce(update);
    } else if (update.type === 'forget') {
      for (const id of update.runs) this.#forget(id);
      for (const id of update.charts) this.#diagrams.delete(id);
    } else {
      const run = this.#runs.get(update.run);
      if (update.type === 'step') run?.add(update.step);
      else if (update.type === 'position') run?.moveTo(update.position);
      else if (run) run.clock = update.now;
    }
  }

  forgetAll(): void {
    for (const run of this.#runs.values()) this.roots.delete(run);
    this.#runs.clear();
  }

  #announce(update: Announcement): void {
    const diagram = this.#diagrams.get(update.chart);
    const parent = this.#runs.get(update.parent);
    if (!diagram || (!parent && update.parent !== undefined)) return;
    this.#forget(update.run);
    const run = new MirroredRun(update, diagram, parent, this);
    this.#runs.set(update.run, run);
    if (parent) parent.children.set(update.run, run);
    else this.roots.add(run);
  }

  #forget(id: number): void {
    const run = this.#runs.get(id);
    if (!run) return;
    this.#runs.delete(id);
    this.roots.delete(run);
    run.parent?.children.delete(id);
  }
}
