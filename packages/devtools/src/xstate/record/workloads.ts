import type { Work } from '../../inspector/protocol/explanation.js';
import type { ActorRun } from './actor-run.js';
import type { XActor, XDelayed, XEvent, XSnapshot } from './inspection.js';

/** What one step started and cancelled. */
export interface WorkChanges {
  readonly started: readonly Work[];
  readonly cancelled: readonly Work[];
}

interface Workload {
  readonly children: ReadonlySet<XActor>;
  readonly delays: Set<XDelayed>;
  /** What its last step cancelled. */
  readonly cancelled: readonly Work[];
}

const missingFrom = <T>(others: ReadonlySet<T>, all: Iterable<T>): T[] =>
  [...all].filter((each) => !others.has(each));

/** Finds what a step started and cancelled, from an actor's children and delays before and after. */
export class Workloads {
  readonly #loads = new WeakMap<ActorRun, Workload>();
  readonly #runOf: (actor: XActor) => ActorRun;

  constructor(runOf: (actor: XActor) => ActorRun) {
    this.#runOf = runOf;
  }

  /** An actor's event has arrived. If it was a delayed one, its delay is over and not cancelled. */
  delivered(sender: ActorRun, event: XEvent): void {
    const delays = this.#loads.get(sender)?.delays;
    for (const each of delays ?? []) {
      if (each.event === event && !sender.delays().includes(each)) delays!.delete(each);
    }
  }

  /** What has changed since the last call for this run. */
  take(run: ActorRun, { status, children: named = {} }: XSnapshot): WorkChanges {
    const before = this.#loadOf(run);
    const isActive = status === 'active';
    const present = new Set(isActive ? Object.values(named).flatMap((each) => each ?? []) : []);
    // The children of an actor that threw run on.
    const children = status === 'error' ? before.children : present;
    const delays = new Set(isActive ? run.delays() : []);
    const timersIn = (list: XDelayed[]): Work[] => list.map((each) => run.timerOf(each));

    const started = [
      ...missingFrom(before.children, children).map((child) => this.#workOf(child)),
      ...timersIn(missingFrom(before.delays, delays)),
    ];
    const cancelled = [
      ...missingFrom(children, before.children).flatMap((child) => this.#cutShort(child)),
      ...timersIn(missingFrom(delays, before.delays)),
    ];
    this.#loads.set(run, { children, delays, cancelled });
    return { started, cancelled };
  }

  /** A child that is gone, with its own work, unless it had ended by itself. */
  #cutShort(child: XActor): Work[] {
    const { status } = child.getSnapshot();
    if (status === 'done' || status === 'error') return [];
    const run = this.#runOf(child);
    const { children, delays, cancelled } = this.#loadOf(run);
    // A child that is in the middle of a step stops after it.
    const within = run.isRunning
      ? [
          ...[...children].flatMap((each) => this.#cutShort(each)),
          ...[...delays].map((each) => run.timerOf(each)),
        ]
      : cancelled;
    return [this.#workOf(child), ...within.map((work) => ({ machine: run.name, ...work }))];
  }

  #workOf(child: XActor): Work {
    const { definition, holder = 'root', name } = this.#runOf(child);
    return { kind: definition.machine ? 'machine' : 'task', state: holder, label: name };
  }

  #loadOf(run: ActorRun): Workload {
    return this.#loads.get(run) ?? { children: new Set(), delays: new Set(), cancelled: [] };
  }
}
