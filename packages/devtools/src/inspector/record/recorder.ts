import { type Machine, type MachineEvent, observeAll, type Tree } from '@treestate/core';
import { describeAlone } from '../../graph/index.js';
import type { Connection, Listener, Source } from '../protocol/source.js';
import { Bursts } from './bursts.js';
import { drive } from './commands.js';
import { Diagram } from './diagram.js';
import type { LiveNote } from './input.js';
import { Journal } from './journal.js';
import { LiveRun, type Performer } from './live-run.js';
import type { Facts } from './narrator.js';
import { outermostOf } from './subject.js';
import { postpone } from './time-travel.js';

const outermost = (machine: Machine): Machine =>
  machine.owner ? outermost(machine.owner.machine) : machine;

const slotOf = ({ owner }: Machine): string => JSON.stringify([owner?.state, owner?.key]);

/** What a recorder needs to know of machines that run without their app. */
export interface Staging {
  /** The tree to draw for one that may be a copy of it. */
  originalOf(tree: Tree): Tree;
  /** Whether the reader or a stand-in has answered for some code since the last call. */
  takeStaged(): boolean;
}

const UNSTAGED: Staging = { originalOf: (tree) => tree, takeStaged: () => false };

/**
 * Keeps what machines do. It runs inside every step of the app, so it only holds on to references:
 * whatever takes time to work out waits until the panel shows it.
 */
export class Recorder implements Source {
  readonly #journal: Journal<LiveRun, LiveNote>;
  readonly #runs = new WeakMap<Machine, LiveRun>();
  readonly #diagrams = new WeakMap<Tree, Diagram>();
  readonly #bursts = new WeakMap<Machine, Bursts>();
  readonly #watched = new Map<Machine, () => void>();
  readonly #staging: Staging;
  readonly #stopObserving: () => void;
  /** The number of the step that a machine is being taken back to. */
  #destination: number | undefined;

  constructor(limit: number, staging: Staging = UNSTAGED) {
    this.#staging = staging;
    this.#journal = new Journal(limit, ({ machine, parent }) => {
      parent?.children.delete(slotOf(machine));
      this.#watched.get(machine)?.();
      this.#watched.delete(machine);
    });
    this.#stopObserving = observeAll((event) => {
      if (!this.#watched.has(outermost(event.machine))) this.#hear(event);
    });
  }

  /** The outermost machines that have not been stopped. */
  get machines(): Machine[] {
    return [...this.#journal.subjects]
      .filter((run) => !run.parent && run.read().isPresent)
      .map((run) => run.machine);
  }

  connect(listener: Listener): Connection {
    return this.#journal.connect(listener);
  }

  /** Takes in a machine that started before the recorder did. */
  watch(given: Machine): void {
    const machine = outermost(given);
    if (this.#runs.has(machine) || machine.snapshot.status === 'created') return;
    this.#watched.set(
      machine,
      machine.observe((event) => this.#hear(event)),
    );
    const takeIn = (each: Machine): void => {
      const run = this.#runOf(each);
      this.#list(run);
      for (const [state, brood] of Object.entries(each.checkpoint().children)) {
        for (const child of brood.flatMap(({ key }) => each.child(state, key) ?? [])) takeIn(child);
      }
      this.#add(run, { outcome: 'started', title: 'first seen' });
    };
    takeIn(machine);
  }

  readonly #perform: Performer = async (run, command, hides) => {
    if (command.type === 'travel') {
      this.#travel(run, command.step);
      return {};
    }
    if (command.type !== 'writeTest') {
      const reply = drive(run, command, hides);
      // The guards that a probe asks are part of no step.
      if (command.type === 'probe') this.#staging.takeStaged();
      return reply;
    }
    const lines = this.#journal.historyOf(run).items;
    const { writeTest } = await import('./write-test.js');
    return { text: writeTest(outermostOf(run) as LiveRun, lines, command, hides) };
  };

  /** Puts a whole family of machines back as they were once a step had settled. */
  #travel(run: LiveRun, step: number): void {
    const machine = outermost(run.machine);
    const lines = this.#journal.historyOf(run).items;
    const waypoint = lines.find(({ number }) => number === step)?.note.waypoint;
    if (!waypoint?.saved) throw new RangeError('That step is no longer kept.');
    const { checkpoint, time } = waypoint.saved;
    this.#destination = waypoint.number;
    try {
      machine.restore(postpone(checkpoint, machine.clock.now() - time));
    } finally {
      this.#destination = undefined;
    }
  }

  stop(): void {
    this.#stopObserving();
    for (const unwatch of this.#watched.values()) unwatch();
    this.#watched.clear();
  }

  #hear(event: MachineEvent): void {
    const { machine } = event;
    const run = this.#runOf(machine);
    if (event.type === 'task') {
      const facts = run.noteTask(event);
      if (facts) this.#add(run, facts, event);
    } else if (event.type === 'step') {
      const sender = event.sender && this.#runOf(event.sender).name;
      this.#add(run, run.narrator.step(event, sender), event);
    } else if (event.type === 'timer') {
      run.noteTimer(event);
    } else {
      this.#list(run, machine, event.type !== 'stopped');
      const facts = this.#describeLife(run, event);
      // Going back stops and starts every nested machine, which is no news.
      const isNews = !this.#destination || !machine.owner;
      if (isNews) this.#add(run, facts, event);
      else run.lastData = machine.snapshot.data;
    }
    this.#journal.changed();
  }

  #describeLife({ narrator }: LiveRun, event: MachineEvent): Facts {
    if (event.type === 'stopped') return narrator.stopped(event);
    if (event.type === 'started') return narrator.started(event);
    const to = this.#destination;
    return narrator.restored(to ? `back to #${to}` : 'restore');
  }

  #add(run: LiveRun, facts: Facts, event?: MachineEvent): void {
    const { machine } = event ?? run;
    const { active, data } = machine.snapshot;
    const before = run.lastData;
    run.lastData = facts.data ?? data;

    const journal = this.#journal;
    const time = event?.time ?? machine.clock.now();
    const waypoint = journal.isPaused
      ? undefined
      : this.#burstsOf(machine).waypointFor(journal.historyOf(run).total + 1, event);
    const isStaged = this.#staging.takeStaged();
    journal.add(run, (run.last = { time, active, data, before, waypoint, isStaged, ...facts }));
  }

  #burstsOf(machine: Machine): Bursts {
    const root = outermost(machine);
    if (!this.#bursts.has(root)) this.#bursts.set(root, new Bursts(root));
    return this.#bursts.get(root)!;
  }

  #runOf(machine: Machine): LiveRun {
    let run = this.#runs.get(machine);
    if (run) return run;
    const { tree, owner } = machine;
    const parent = owner && this.#runOf(owner.machine);
    run = parent?.children.get(slotOf(machine));
    if (run) {
      run.machine = machine;
      run.lastData = {};
    } else {
      const drawn = this.#staging.originalOf(tree);
      if (!this.#diagrams.has(tree))
        this.#diagrams.set(tree, new Diagram(describeAlone(drawn), drawn));
      const name = (tree.id ?? owner?.state ?? 'machine') + (owner?.key ? ` ${owner.key}` : '');
      run = new LiveRun(machine, name, this.#diagrams.get(tree)!, parent, this.#perform);
    }
    this.#runs.set(machine, run);
    return run;
  }

  #list(
    run: LiveRun,
    machine = run.machine,
    isRunning = machine.snapshot.status === 'running',
  ): void {
    this.#burstsOf(machine).running[isRunning ? 'add' : 'delete'](machine);
    if (machine !== run.machine) return;
    run.parent?.children.set(slotOf(machine), run);
    this.#journal.list(run, isRunning);
  }
}
