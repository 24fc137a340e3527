import type { Machine, MachineEvent, Message, TimerInfo } from '@treestate/core';
import { delayText, type GraphHandler, triggerText } from '../../graph/index.js';
import type { Redactor } from '../../values/index.js';
import { type Reply, RUN_COMMANDS, type RunCommand } from '../protocol/commands.js';
import type { Activity, Position } from '../protocol/updates.js';
import type { Diagram } from './diagram.js';
import type { LiveNote } from './input.js';
import { type Facts, Narrator } from './narrator.js';
import type { Line, Subject } from './subject.js';

export type LiveLine = Line<LiveRun, LiveNote>;

export type Performer = (
  run: LiveRun,
  command: RunCommand,
  hides: Redactor | undefined,
) => Reply | Promise<Reply>;

const taskKey = (state: string, index: number | undefined): string =>
  JSON.stringify([state, index]);

const timerIds = new WeakMap<TimerInfo, number>();
let lastTimerId = 0;

/** A Treestate machine, or those that are nested in one place, one after another. */
export class LiveRun implements Subject {
  readonly commands: Subject['commands'] = RUN_COMMANDS;
  readonly narrator: Narrator = new Narrator(this);
  /** Its last step. */
  last: LiveNote | undefined;
  readonly children: Map<string, LiveRun> = new Map();
  /** The data as of its last step. */
  lastData: unknown = {};
  /** The running tasks, by state and place in its list. */
  readonly #tasks = new Map<string, Activity>();
  /** The tasks that failed when they last ran, by the same keys. */
  readonly #failed = new Set<string>();
  readonly #perform: Performer;
  #read: { readonly snapshot: unknown; readonly position: Position<unknown> } | undefined;

  constructor(
    public machine: Machine,
    readonly name: string,
    readonly diagram: Diagram,
    readonly parent: LiveRun | undefined,
    perform: Performer,
  ) {
    this.#perform = perform;
  }

  get state(): string | undefined {
    return this.machine.owner?.state;
  }

  read(): Position<unknown> {
    const { machine } = this;
    const { owner, snapshot } = machine;
    const { status, active, data } = snapshot;
    const isPresent = owner
      ? owner.machine.child(owner.state, owner.key) === machine
      : status !== 'stopped';
    if (this.#read?.snapshot !== snapshot || this.#read.position.isPresent !== isPresent) {
      const activities = status === 'running' ? this.#activities() : [];
      this.#read = { snapshot, position: { status, active, data, activities, isPresent } };
    }
    return this.#read.position;
  }

  now(): number {
    return this.machine.clock.now();
  }

  perform(command: RunCommand, hides: Redactor | undefined): Reply | Promise<Reply> {
    return this.#perform(this, command, hides);
  }

  /** Returns a step to record, if the event amounts to one. */
  noteTask(event: MachineEvent & { type: 'task' }): Facts | undefined {
    const { phase, state, index, time } = event;
    const key = taskKey(state, index);
    const label = event.label ?? this.#taskLabelOf(state, index);
    this.#read = undefined;
    this.#failed[phase === 'failed' ? 'add' : 'delete'](key);
    if (phase === 'started') this.#tasks.set(key, { kind: 'task', state, label, time });
    else this.#tasks.delete(key);
    return this.narrator.task(event, label);
  }

  noteTimer(event: MachineEvent & { type: 'timer' }): void {
    const { last } = this;
    this.#read = undefined;
    if (last && event.time < (last.began ?? last.time)) last.began = event.time;
    this.narrator.timer(event);
  }

  timerOf(id: number): TimerInfo | undefined {
    return this.machine.checkpoint().timers.find((timer) => timerIds.get(timer) === id);
  }

  hasFailed(state: string, index: number | undefined): boolean {
    return this.#failed.has(taskKey(state, index));
  }

  /** A message's type or, for an `after` or `idle`, the words on its arrow. */
  titleOf(message: Message): string {
    const handler = this.#timedHandlerOf(message);
    return handler ? triggerText(handler.trigger) : message.type;
  }

  labelOf({ name, message, repeat }: TimerInfo): string {
    return (name ?? this.titleOf(message)) + (repeat ? ` every ${delayText(repeat)}` : '');
  }

  /** For a task with no label: its function's name, or else its place. */
  #taskLabelOf(state: string, index: number | undefined): string {
    const { handlers } = this.diagram.outline.get(state);
    const task = handlers.find(({ trigger }) => trigger.kind === 'task' && trigger.index === index);
    return task?.action || triggerText({ kind: 'task', index });
  }

  #timedHandlerOf(message: Message): GraphHandler | undefined {
    const { type, state, index } = message as Message & { state: string; index: number };
    if (type !== '$after' && type !== '$idle') return undefined;
    return this.diagram.outline
      .get(state)
      .handlers.find(
        ({ trigger }) =>
          'index' in trigger && trigger.index === index && type === `$${trigger.kind}`,
      );
  }

  #activities(): Activity[] {
    const { pending, state } = this.machine.snapshot;
    const timers = this.machine.checkpoint().timers.map((timer): Activity => {
      if (!timerIds.has(timer)) timerIds.set(timer, ++lastTimerId);
      const handler = this.#timedHandlerOf(timer.message);
      return {
        kind: 'timer',
        state: timer.state,
        label: this.labelOf(timer),
        time: timer.deadline,
        id: timerIds.get(timer),
        spot: handler && this.diagram.spotOf(this.diagram.outline.get(timer.state), handler),
      };
    });
    return [
      ...(pending ? [{ kind: 'handler', state, label: 'async handler' } as const] : []),
      ...this.#tasks.values(),
      ...timers,
    ];
  }
}
