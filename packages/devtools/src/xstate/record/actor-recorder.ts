import type { Connection, Listener } from '../../inspector/protocol/source.js';
import { Journal } from '../../inspector/record/journal.js';
import { DEFAULT_LIMIT, type SharedSource } from '../../inspector/record/sources.js';
import { type Note, outermostOf } from '../../inspector/record/subject.js';
import { ActorRun, type Sender } from './actor-run.js';
import {
  hasStopped,
  INIT,
  type Inspection,
  isRunning,
  STOP,
  type XActor,
  type XEvent,
  type XSnapshot,
} from './inspection.js';
import { advance, type Delivery, droppedNote, noteOf, partsOf } from './notes.js';
import { Workloads } from './workloads.js';

/**
 * Turns inspection events into a journal. It only listens: a subscription to an actor would change
 * how XState reports its errors. Three habits of XState shape it:
 *
 * - An actor is announced when it is made, and React makes some that it never starts.
 * - A step is reported after the steps that it set off in other actors.
 * - A step that throws is not reported at all.
 */
export class ActorRecorder implements SharedSource {
  readonly #journal = new Journal<ActorRun>(DEFAULT_LIMIT);
  readonly #runs = new WeakMap<XActor, ActorRun>();
  /** The events that each actor has been sent and has not finished, oldest first. */
  readonly #inboxes = new WeakMap<ActorRun, Delivery[]>();
  /** The running actors that have some. */
  readonly #busy = new Set<ActorRun>();
  /** Notes that wait for the steps around them to end. */
  #finished: { readonly order: number; readonly run: ActorRun; readonly note: Note }[] = [];
  readonly #delayed = new WeakSet<XEvent>();
  readonly #workloads = new Workloads((actor) => this.#runOf(actor));
  #order = 0;
  #isSweepDue = false;
  /** Is told of the next event that arrives. */
  #onArrival: ((delivery: Delivery) => void) | undefined;

  connect(listener: Listener): Connection {
    const connection = this.#journal.connect(listener);
    return { ...connection, flush: () => (this.#sweep(), connection.flush()) };
  }

  setLimit(limit: number): void {
    this.#journal.setLimit(limit);
  }

  hear(inspection: Inspection): void {
    if (inspection.type === '@xstate.actor') return;
    if (inspection.type === '@xstate.action') {
      const { type, params } = inspection.action;
      const isDelayed = /^xstate\.(raise|sendTo)$/.test(type) && params?.delay !== undefined;
      if (isDelayed && params.event) this.#delayed.add(params.event);
      return;
    }
    // The microsteps towards an actor's first snapshot come while it is being made.
    if (inspection.type === '@xstate.microstep' && !isRunning(inspection.actorRef)) return;
    const run = this.#runOf(inspection.actorRef);
    const { event } = inspection;
    if (inspection.type === '@xstate.event') {
      this.#arrive(run, event, inspection.sourceRef);
    } else if (inspection.type === '@xstate.microstep') {
      this.#current(run, event)?.microsteps.push(inspection);
    } else {
      // An action that throws after the step is worked out shows only in the actor's own snapshot.
      const own = run.actor.getSnapshot();
      this.#finish(run, event, own.status === 'error' ? own : inspection.snapshot);
    }
    this.#release();
  }

  #arrive(run: ActorRun, event: XEvent, from: XActor | undefined): void {
    const source = from && this.#runOf(from);
    // A child that threw is about to tell its parent.
    if (source) this.#noticeFailure(source);
    if (source) this.#workloads.delivered(source, event);
    const delivery = this.#deliveryOf(event, {
      source,
      origin: this.#originOf(run, event, source),
    });
    this.#onArrival?.(delivery);
    this.#onArrival = undefined;
    const inbox = this.#inboxOf(run);

    if (event.type === INIT && !run.isRunning) {
      // The events that it was sent beforehand are handled after its start.
      for (const waiting of inbox) waiting.order = ++this.#order;
      inbox.unshift(delivery);
      run.moveTo(run.actor.getSnapshot());
      this.#list(run, true);
      this.#markBusy(run);
      return;
    }
    if (source && delivery.origin === 'timer') source.changed();
    else if (source && source !== run && this.#busy.has(source)) {
      const { message } = partsOf(event);
      const kind = delivery.origin === 'emitted' ? 'emitted' : 'told';
      this.#inboxOf(source)[0]?.sent.push({ kind, message, to: run.name });
    }
    if (hasStopped(run.actor)) return this.#drop(run, [delivery]);
    this.#takeIn(run);
    inbox.push(delivery);
    if (isRunning(run.actor)) this.#markBusy(run);
  }

  #originOf(run: ActorRun, event: XEvent, source: ActorRun | undefined): Delivery['origin'] {
    if (!source) return undefined;
    if (this.#delayed.has(event) || event.type.startsWith('xstate.after')) return 'timer';
    if (source === run) return 'within';
    return source.parent === run ? 'emitted' : source === run.parent ? 'told' : undefined;
  }

  /** The delivery that an actor is working on. XState does not announce the event that stops one. */
  #current(run: ActorRun, event: XEvent): Delivery | undefined {
    const inbox = this.#inboxOf(run);
    if (event.type === STOP && run.isRunning && inbox[0]?.event !== event) {
      inbox.unshift(this.#deliveryOf(event));
      this.#markBusy(run);
    }
    return inbox[0];
  }

  #finish(run: ActorRun, event: XEvent, snapshot: XSnapshot): void {
    if (!run.snapshot) return this.#takeIn(run);
    const inbox = this.#inboxOf(run);
    if (this.#current(run, event)?.event !== event) return;
    const delivery = inbox.shift()!;
    const notes = advance(run, delivery, snapshot, this.#workloads.take(run, snapshot));
    delivery.outcome = notes[0]?.outcome;
    for (const note of notes) this.#finished.push({ order: delivery.order, run, note });
    if (!run.isRunning) {
      for (const left of inbox) left.order = ++this.#order;
      this.#drop(run, inbox.splice(0));
      this.#list(run, false);
    }
    if (!inbox.length) this.#busy.delete(run);
  }

  #drop(run: ActorRun, deliveries: readonly Delivery[]): void {
    for (const delivery of this.#journal.subjects.has(run) ? deliveries : []) {
      this.#finished.push({ order: delivery.order, run, note: droppedNote(run, delivery) });
    }
  }

  /** Lists an actor that was running before its system was inspected. */
  #takeIn(run: ActorRun): void {
    if (run.snapshot || !isRunning(run.actor)) return;
    run.moveTo(run.actor.getSnapshot());
    this.#workloads.take(run, run.actor.getSnapshot());
    this.#list(run, true);
    const note = noteOf(run, { outcome: 'started', title: 'first seen' });
    this.#finished.push({ order: 0, run, note });
  }

  #list(run: ActorRun, isRunning: boolean): void {
    const { parent } = run;
    if (parent) this.#takeIn(parent);
    if (parent && !run.definition.machine) {
      if (isRunning) parent.tasks.set(run, run.now());
      else parent.tasks.delete(run);
      parent.changed();
    }
    // The children of an actor that threw run on, perhaps after it has been forgotten.
    const isOrphan = parent && !this.#journal.subjects.has(outermostOf(run) as ActorRun);
    if (!isOrphan) this.#journal.list(run, isRunning);
  }

  #markBusy(run: ActorRun): void {
    this.#busy.add(run);
    if (this.#isSweepDue) return;
    this.#isSweepDue = true;
    void Promise.resolve().then(() => {
      this.#isSweepDue = false;
      this.#sweep();
      // No step is under way here, so whatever is left will never be reported.
      for (const each of this.#busy) this.#inboxes.delete(each);
      this.#busy.clear();
      this.#release();
    });
  }

  #sweep(): void {
    for (const run of this.#busy) this.#noticeFailure(run);
    this.#release();
  }

  #noticeFailure(run: ActorRun): void {
    const event = this.#busy.has(run) && hasStopped(run.actor) && this.#inboxOf(run)[0]?.event;
    const snapshot = event && run.actor.getSnapshot();
    if (snapshot && snapshot.status === 'error') this.#finish(run, event, snapshot);
  }

  #release(): void {
    if (this.#busy.size || !this.#finished.length) return;
    const finished = this.#finished.splice(0).sort((a, b) => a.order - b.order);
    for (const { run, note } of finished) this.#journal.add(run, note);
  }

  readonly #send: Sender = (run, event) => {
    let sent: Delivery | undefined;
    this.#onArrival = (delivery) => (sent = delivery);
    run.actor.send(event);
    this.#sweep();
    return sent?.outcome;
  };

  #deliveryOf(event: XEvent, more?: Partial<Delivery>): Delivery {
    return { event, order: ++this.#order, sent: [], microsteps: [], ...more };
  }

  #inboxOf(run: ActorRun): Delivery[] {
    if (!this.#inboxes.has(run)) this.#inboxes.set(run, []);
    return this.#inboxes.get(run)!;
  }

  #runOf(actor: XActor): ActorRun {
    let run = this.#runs.get(actor);
    if (!run) {
      run = new ActorRun(actor, actor._parent && this.#runOf(actor._parent), this.#send);
      this.#runs.set(actor, run);
    }
    return run;
  }
}
