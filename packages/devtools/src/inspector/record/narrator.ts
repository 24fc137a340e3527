import type { MachineEvent, Message, TimerInfo } from '@treestate/core';
import { whyUnhandled } from '../../explain/index.js';
import { describeTree, type Graph } from '../../graph/index.js';
import type { Sent, Work } from '../protocol/explanation.js';
import { asResult, type Input, type LiveNote, type TaskEnd } from './input.js';
import type { LiveRun } from './live-run.js';
import type { Reasons } from './subject.js';
import { type Consequences, WorkLog } from './work-log.js';

type EventOf<Type> = MachineEvent & { readonly type: Type };
type Explained = EventOf<'step' | 'started'>;

export type Facts = Pick<LiveNote, 'outcome' | 'title'> & Partial<LiveNote>;

const MAX_HANDLED_IN = 50;

/** The messages that steps posted or deferred, and those that they told a nested machine. */
const own = new WeakSet<Message>();
const told = new WeakSet<Message>();
const graphs = new WeakMap<object, Graph>();

/** Puts together, from one machine's events, why each of its steps came about and what it did. */
export class Narrator {
  readonly #work = new WorkLog();
  readonly #run: LiveRun;
  /** What has just happened, and has a step still to come. */
  #fired: (Input & { kind: 'timer' }) | undefined;
  #ended: TaskEnd[] = [];
  #failure: { readonly error: unknown; readonly thrownBy: Reasons['thrownBy'] } | undefined;
  /** A repeating timer is set again as it fires, which is no step's doing. */
  #isRepeating = false;

  constructor(run: LiveRun) {
    this.#run = run;
  }

  timer({ phase, timer, time }: EventOf<'timer'>): void {
    const isRepeat = this.#isRepeating;
    this.#isRepeating = phase === 'fired' && !!timer.repeat;
    if (phase === 'fired') this.#fired = { kind: 'timer', timer, wasEarly: time < timer.deadline };
    else if (phase === 'cancelled') this.#work.cancel(this.#workOf(timer), timer);
    else if (!isRepeat) this.#work.start(this.#workOf(timer), timer);
  }

  /** A failure that no `onError` of this machine will be asked about is a step of its own. */
  task({ phase, state, index, value: result }: EventOf<'task'>, label: string): Facts | undefined {
    const key = `${index} ${state}`;
    if (phase === 'started') return void this.#work.start({ kind: 'task', state, label }, key);
    if (phase === 'aborted') return void this.#work.cancel({ kind: 'task', state, label }, key);

    const end = { kind: phase, state, index, label, result };
    this.#ended = this.#ended.filter((each) => each.state !== state || each.index !== index);
    if (this.#run.diagram.answersTask(end)) return void this.#ended.push(end);
    if (phase === 'done') return undefined;
    const why = () => ({ task: { label }, thrownBy: { state, callback: 'task' } });
    return { outcome: 'failed', title: '$error', error: result, input: end, why };
  }

  step(event: EventOf<'step'>, sender: string | undefined): Facts {
    const run = this.#run;
    const { outcome, duration, asked, rolledBack } = event;
    const { status, handledBy, exited, entered, snapshot, previous } = outcome;
    const { type } = outcome.message;
    // An error is kept under one path only, so that one rule redacts it.
    const { error: raised, ...rest } = (type === '$error' ? outcome.message : {}) as Raised;
    const timer = this.#fired?.timer.message === outcome.message ? this.#fired : undefined;
    const task = this.#takeEndOf(outcome.message, raised);
    const failure = type === '$error' && this.#failure?.error === raised && this.#failure;
    const thrownBy =
      event.thrownBy ??
      (task?.kind === 'failed' ? { state: task.state, callback: 'task' } : undefined) ??
      (failure ? failure.thrownBy : undefined);
    const origin = timer ? 'timer' : originOf(event);
    const input = timer ?? task ?? (failure ? undefined : inputOf(event));

    if (timer) this.#fired = undefined;
    if (status === 'deferred') own.add(outcome.message);
    if (status === 'failed' || type === '$error') {
      this.#failure = { error: outcome.error ?? raised, thrownBy };
    }
    // A stop drops the waiting messages between its cancellations and its own event.
    const done =
      status === 'dropped'
        ? undefined
        : this.#open(event, exited ?? [], !!snapshot && snapshot.status !== 'running');
    const sent = sentBy(event);
    const { message } = outcome;
    const active = previous?.active;
    return {
      outcome: status as LiveNote['outcome'],
      title: run.titleOf(message),
      taken: run.diagram.follow(event, run),
      message: type === '$error' ? rest : message,
      error: outcome.error ?? raised,
      ...{ duration, handledBy, input, exited, entered },
      ...(snapshot && { active: snapshot.active, data: snapshot.data, before: previous?.data }),
      why: () => ({
        ...{ origin, sender, thrownBy, rolledBack, sent },
        ...listsOf(done),
        ...(status === 'unhandled' && this.#hintsFor(type, active ?? [])),
        asked: asked.map((each) => run.diagram.questionOf(each, message, task?.index)),
        task: task && { label: task.label, output: outputOf(task) },
      }),
    };
  }

  started(event: EventOf<'started'>): Facts {
    const run = this.#run;
    if (run.parent) run.parent.narrator.#work.start(this.#asWork(), event.machine);
    const done = this.#open(event, [], false);
    const sent = sentBy(event);
    const { asked = [] } = event;
    const why = () => ({
      ...listsOf(done),
      asked: asked.map((each) => run.diagram.questionOf(each, { type: '$start' })),
      sent,
    });
    return { outcome: 'started', title: 'start', startedIn: event.entered, why };
  }

  stopped({ reason, cause, machine }: EventOf<'stopped'>): Facts {
    const { name, parent, diagram } = this.#run;
    const { status, active } = machine.snapshot;
    if (status === 'done') return { outcome: 'done', title: 'end' };
    const facts = { outcome: 'stopped', title: `stop (${reason})`, error: cause } as const;
    if (this.#work.hasEnded) return facts;

    const effects = active.flatMap((state) =>
      diagram.outline.get(state).effects.map((label) => effectOf({ state, label })),
    );
    const cancelled = [...this.#work.claim(), ...effects];
    const within = cancelled.map((work) => ({ machine: name, ...work }));
    if (parent) parent.narrator.#work.cancel(this.#asWork(), machine, within);
    this.#work.open([], false);
    return { ...facts, why: () => ({ cancelled }) };
  }

  restored(title: string): Facts {
    const done = this.#work.open([], false, this.#work.claim());
    return { outcome: 'restored', title, input: { kind: 'jump' }, why: () => listsOf(done) };
  }

  #open({ effects = [] }: Explained, exited: readonly string[], ends: boolean): Consequences {
    const done = this.#work.open(exited, ends);
    for (const effect of effects) {
      done[effect.phase === 'started' ? 'started' : 'cancelled'].push(effectOf(effect));
    }
    return done;
  }

  #takeEndOf(message: Message, error: unknown): TaskEnd | undefined {
    const { type, state, index } = message as Message & Partial<TaskEnd>;
    const at = this.#ended.findIndex(
      (end) =>
        end.state === state &&
        (end.kind === 'done'
          ? type === '$task' && end.index === index
          : type === '$error' && Object.is(end.result, error)),
    );
    return at < 0 ? undefined : this.#ended.splice(at, 1)[0];
  }

  #hintsFor(type: string, active: readonly string[]): Reasons {
    const { tree } = this.#run.machine;
    if (!graphs.has(tree)) graphs.set(tree, describeTree(tree));
    const { handledIn, suggestion } = whyUnhandled(graphs.get(tree)!, type, active);
    const places = handledIn.slice(0, MAX_HANDLED_IN).map((path) => path.join(' › '));
    return { handledIn: places.length ? places : undefined, suggestion };
  }

  #workOf(timer: TimerInfo): Work {
    return { kind: 'timer', state: timer.state, label: this.#run.labelOf(timer) };
  }

  #asWork(): Work {
    return { kind: 'machine', state: this.#run.state!, label: this.#run.name };
  }
}

interface Raised {
  readonly error?: unknown;
}

const listsOf = (done?: Consequences): Reasons => ({
  started: done?.started,
  cancelled: done?.cancelled,
});

const effectOf = ({ state, label }: { state: string; label?: string }): Work => ({
  kind: 'effect',
  state,
  label: label || 'effect',
});

const outputOf = ({ kind, result }: TaskEnd): unknown =>
  kind === 'done' && !asResult(result) ? result : undefined;

function originOf({ machine, sender, internal, outcome }: EventOf<'step'>): Reasons['origin'] {
  if (!sender) return internal ? 'within' : undefined;
  if (sender !== machine.owner?.machine) return 'emitted';
  return told.has(outcome.message) ? 'told' : 'forwarded';
}

function inputOf(event: EventOf<'step'>): Input | undefined {
  const { message, status, entered, previous, snapshot } = event.outcome;
  if (event.sender || status === 'dropped' || (event.internal && own.has(message)))
    return undefined;
  if (message.type === '$error') return { kind: 'jump' };
  if (message.type !== '$update')
    return message.type[0] === '$' ? undefined : { kind: 'send', message };
  if (status !== 'handled') return undefined;
  // Once an `always` has run, or a message has gone out, the new data does not tell the whole story.
  const isPlain =
    previous!.data !== snapshot!.data &&
    !(entered!.length || event.emitted || event.told) &&
    event.asked.filter(({ verdict }) => verdict === 'taken').length === 1;
  return { kind: isPlain ? 'update' : 'jump' };
}

function sentBy({ emitted, posted, told: tellings }: Explained): Sent<Message>[] | undefined {
  if (!emitted && !posted && !tellings) return undefined;
  for (const message of posted ?? []) own.add(message);
  for (const { message } of tellings ?? []) told.add(message);
  return [
    ...(emitted ?? []).map((message) => ({ kind: 'emitted', message }) as const),
    ...(posted ?? []).map((message) => ({ kind: 'posted', message }) as const),
    ...(tellings ?? []).map(({ state, key, message }) => ({
      kind: 'told' as const,
      message,
      to: key === undefined ? state : `${state} ${key}`,
    })),
  ];
}
