import type { Explanation, Sent } from '../../inspector/protocol/explanation.js';
import type { Note, Reasons } from '../../inspector/record/subject.js';
import type { XNode } from '../describe/shapes.js';
import type { ActorRun } from './actor-run.js';
import { nodesIn } from './definition.js';
import { alternativesTo, askedIn, candidatesOf, type Played } from './explain.js';
import { INIT, STOP, type XEvent, type XMicrostep, type XSnapshot } from './inspection.js';
import { roundOf } from './rounds.js';
import type { WorkChanges } from './workloads.js';

/** An event on its way through an actor. */
export interface Delivery {
  readonly event: XEvent;
  readonly source?: ActorRun;
  readonly origin?: Explanation['origin'];
  /** What the actor sent to others while it handled the event. */
  readonly sent: Sent<unknown>[];
  readonly microsteps: XMicrostep[];
  /** Its place among all deliveries. A cause always arrives before its effects. */
  order: number;
  outcome?: Note['outcome'];
}

type Facts = Pick<Note, 'outcome' | 'title'> & Partial<Note>;

/** A note of where a run is now. */
export function noteOf(run: ActorRun, facts: Facts): Note {
  return { time: run.now(), active: run.active, data: run.data, before: run.data, ...facts };
}

/** Moves a run on by a step, and returns the notes that tell of it. */
export function advance(
  run: ActorRun,
  delivery: Delivery,
  snapshot: XSnapshot,
  work: WorkChanges,
): Note[] {
  const { snapshot: previous, data: before } = run;
  const { type } = delivery.event;
  run.moveTo(snapshot);

  const { status, error } = snapshot;
  const notes: Facts[] = [];
  if (type === INIT) {
    const isRestored = !!run.actor.options.snapshot;
    notes.push({
      outcome: isRestored ? 'restored' : 'started',
      title: isRestored ? 'restore' : 'start',
      message: delivery.event.input === undefined ? undefined : delivery.event,
      entered: run.active,
      why: () => ({ sent: delivery.sent }),
      before,
    });
  } else if (type !== STOP) {
    const facts = { ...describe(run, delivery), ...movesOf(run, delivery, previous!, snapshot) };
    notes.push({ ...facts, before, ...(status === 'error' && failureOf(run, delivery, error)) });
  }
  // A child that is done is gone from its parent's chart.
  if (status === 'done')
    notes.push({ outcome: 'done', title: 'end', ...(run.parent && { active: [] }) });
  if (status === 'stopped') notes.push({ outcome: 'stopped', title: 'stop' });
  if (status === 'error')
    notes.push({
      outcome: 'stopped',
      title: 'stop (error)',
      error,
      why: () => ({ isFatal: true }),
    });
  return notes.map((facts, at) =>
    noteOf(run, at ? facts : { ...facts, why: () => ({ ...facts.why?.(), ...work }) }),
  );
}

/** The panel takes a failed step's sender for the one that failed. */
function failureOf(run: ActorRun, delivery: Delivery, error: unknown): Partial<Note> {
  const isPassedOn = delivery.event.type.startsWith('xstate.error.actor.');
  const task = run.definition.machine ? undefined : { label: run.name };
  const why = () => ({ ...(isPassedOn ? sourceOf(delivery) : { task }), isFatal: true });
  return { outcome: 'failed', error, why };
}

export const droppedNote = (run: ActorRun, delivery: Delivery): Note =>
  noteOf(run, { ...describe(run, delivery), outcome: 'dropped', why: () => sourceOf(delivery) });

const sourceOf = ({ origin, source }: Delivery): Reasons => ({
  origin,
  sender: origin === 'timer' || origin === 'within' ? undefined : source?.name,
});

function describe(run: ActorRun, { event, source }: Delivery): Pick<Note, 'title'> & Partial<Note> {
  return { title: run.titleOf(event, source), ...partsOf(event) };
}

/** An event to show. An error or an output goes by that name alone, so that one rule redacts it. */
export function partsOf(event: XEvent): { message: object; error?: unknown } {
  const { type, data, error, snapshot } = event;
  if (type === 'xstate.promise.resolve') return { message: { type, output: data } };
  if (/^xstate\.(promise\.reject|observable\.error)$/.test(type)) {
    return { message: { type }, error: data };
  }
  if (type.startsWith('xstate.error.actor.')) return { message: { type }, error };
  if (!type.startsWith('xstate.snapshot.') || !snapshot) return { message: event };
  const { status, value, context } = snapshot as XSnapshot;
  return { message: { type, snapshot: { status, value, context } } };
}

function movesOf(
  run: ActorRun,
  delivery: Delivery,
  previous: XSnapshot,
  snapshot: XSnapshot,
): Pick<Note, 'outcome'> & Partial<Note> {
  const { definition } = run;
  const { machine, diagram } = definition;
  const { event, microsteps, sent } = delivery;
  if (!machine) return { outcome: 'handled', why: () => ({ ...sourceOf(delivery), sent }) };

  // A step that threw has kept none of its rounds, and XState before 5.7 reports none.
  const isReported = microsteps.at(-1)?.snapshot.value === snapshot.value;
  const reports = isReported ? microsteps : [{ event, snapshot, _transitions: [] }];
  const rounds = reports.map((microstep, at): Played => {
    const before = reports[at - 1]?.snapshot ?? previous;
    return { before, microstep, ...roundOf(machine.root, before, microstep) };
  });
  const taken = rounds.flatMap((round) => round.taken);
  const namesOf = (nodes: readonly XNode[]): string[] => nodes.map(machine.paths.nameOf);

  const candidates = () =>
    nodesIn(machine.root, previous.value).flatMap((node) => candidatesOf(node, event.type));
  const isHandled = isReported
    ? taken.length > 0
    : snapshot !== previous || candidates().some(({ guard }) => !guard);
  const outcome = isHandled ? 'handled' : candidates().length ? 'refused' : 'unhandled';
  const raised = new Set(
    rounds.map(({ microstep }) => microstep.event).filter((it) => it !== event),
  );
  return {
    outcome,
    handledBy: taken[0] && machine.paths.nameOf(taken[0].source),
    exited: namesOf(rounds.flatMap((round) => round.exited)),
    entered: namesOf(rounds.flatMap((round) => round.entered)),
    taken: [...new Set(taken)]
      .flatMap((transition) => diagram.edgesOf(machine.handlers.get(transition)!))
      .map((edge) => diagram.chart.edges[edge]!),
    why: () => ({
      ...sourceOf(delivery),
      ...(outcome === 'unhandled' && alternativesTo(definition, event.type)),
      asked: isReported ? askedIn(definition, rounds) : undefined,
      sent: [...[...raised].map((message) => ({ kind: 'posted' as const, message })), ...sent],
    }),
  };
}
