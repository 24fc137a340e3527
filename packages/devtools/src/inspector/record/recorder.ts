import { type Machine, type MachineEvent, observeAll, type Tree } from '@treestate/core';
import { describeAlone } from '../../graph/index.js';
import { Bursts } from './bursts.js';
import { Diagram } from './diagram.js';
import { History } from './history.js';
import { LiveRun } from './live-run.js';
import { type Entry, rootOf } from './model.js';
import { postpone } from './time-travel.js';

/** How many machines that have ended are remembered, of the outermost and of the nested. */
const MAX_ENDED = { outermost: 10, nested: 100 };

type Facts = Pick<Entry, 'outcome' | 'title'> & Partial<Entry>;

const outermost = (machine: Machine): Machine =>
  machine.owner ? outermost(machine.owner.machine) : machine;

const slotOf = ({ owner }: Machine): string => JSON.stringify([owner?.state, owner?.key]);

/**
 * Keeps what machines do. It runs inside every step of the app, so it only holds on to references:
 * whatever takes time to work out waits until the panel shows it.
 */
export class Recorder {
  /** The outermost machines, in the order they started. */
  readonly roots: Set<LiveRun> = new Set();
  isPaused = false;
  readonly #limit: number;
  readonly #onChange: () => void;
  readonly #runs = new WeakMap<Machine, LiveRun>();
  readonly #diagrams = new WeakMap<Tree, Diagram>();
  readonly #ended = { outermost: new Set<LiveRun>(), nested: new Set<LiveRun>() };
  readonly #bursts = new WeakMap<Machine, Bursts>();
  readonly #watched = new Map<Machine, () => void>();
  readonly #stopObserving: () => void;
  /** The number of the entry that a machine is being taken back to. */
  #destination: number | undefined;

  constructor(limit: number, onChange: () => void) {
    this.#limit = limit;
    this.#onChange = onChange;
    this.#stopObserving = observeAll((event) => {
      if (!this.#watched.has(outermost(event.machine))) this.#hear(event);
    });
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
    this.#onChange();
  }

  /** Puts an entry's whole family of machines back as they were once it had settled. */
  travelTo(entry: Entry): void {
    const machine = rootOf(entry.run).machine!;
    const { checkpoint, time } = entry.waypoint!.saved!;
    this.#destination = entry.waypoint!.number;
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
      run.noteTask(event);
    } else if (event.type === 'step') {
      this.#add(run, this.#describeStep(run, event), event);
    } else if (event.type !== 'timer') {
      this.#list(run, machine, event.type !== 'stopped');
      // Going back stops and starts every nested machine, which is no news.
      const isNews = !this.#destination || !machine.owner;
      if (isNews) this.#add(run, this.#describeLife(event), event);
      else run.lastData = machine.snapshot.data;
    }
    this.#onChange();
  }

  #describeStep(run: LiveRun, event: MachineEvent & { type: 'step' }): Facts {
    const { outcome, duration } = event;
    const { status, handledBy, exited, entered, snapshot, previous } = outcome;
    let message: object = outcome.message;
    let { error } = outcome;
    if (outcome.message.type === '$error') {
      // An error is kept under one path only, so that one rule redacts it.
      const { error: raised, ...rest } = message as { error: unknown };
      [message, error] = [rest, error ?? raised];
    }
    return {
      outcome: status as Entry['outcome'],
      title: run.titleOf(outcome.message),
      taken: run.diagram.follow(event, run),
      ...{ message, error, duration, handledBy },
      ...(exited && { exited, entered }),
      ...(snapshot && { active: snapshot.active, data: snapshot.data, before: previous?.data }),
    };
  }

  #describeLife(event: MachineEvent): Facts {
    if (event.type === 'stopped') {
      const { reason, cause, machine } = event;
      if (machine.snapshot.status === 'done') return { outcome: 'done', title: 'end' };
      return { outcome: 'stopped', title: `stop (${reason})`, error: cause };
    }
    if (event.type === 'started') return { outcome: 'started', title: 'start' };
    const to = this.#destination;
    return { outcome: 'restored', title: to ? `back to #${to}` : 'restore' };
  }

  #add(run: LiveRun, facts: Facts, event?: MachineEvent): void {
    const { machine } = event ?? run;
    const { active, data } = machine.snapshot;
    const before = run.lastData;
    run.lastData = facts.data ?? data;
    if (this.isPaused) return;

    const number = run.history.total + 1;
    const time = event?.time ?? machine.clock.now();
    const waypoint = this.#burstsOf(machine).waypointFor(number, event);
    const blank = { exited: [], entered: [], taken: [] };
    run.history.add({ number, run, time, active, data, before, waypoint, ...blank, ...facts });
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
      if (!this.#diagrams.has(tree)) this.#diagrams.set(tree, new Diagram(describeAlone(tree)));
      const name = (tree.id ?? owner?.state ?? 'machine') + (owner?.key ? ` ${owner.key}` : '');
      const history = parent?.history ?? new History<Entry>(this.#limit);
      run = new LiveRun(machine, name, this.#diagrams.get(tree)!, history, parent);
    }
    this.#runs.set(machine, run);
    return run;
  }

  /** Files a run as running or ended, and forgets the one that ended longest ago. */
  #list(run: LiveRun, machine = run.machine, isRunning = run.position.status === 'running'): void {
    this.#burstsOf(machine).running[isRunning ? 'add' : 'delete'](machine);
    if (machine !== run.machine) return;

    if (run.parent) run.parent.children.set(slotOf(machine), run);
    else this.roots.add(run);
    const level = run.parent ? 'nested' : 'outermost';
    const ended = this.#ended[level];
    ended.delete(run);
    if (!isRunning) ended.add(run);
    for (const oldest of ended) {
      if (ended.size <= MAX_ENDED[level]) break;
      ended.delete(oldest);
      this.roots.delete(oldest);
      oldest.parent?.children.delete(slotOf(oldest.machine));
      this.#watched.get(oldest.machine)?.();
      this.#watched.delete(oldest.machine);
    }
  }
}
