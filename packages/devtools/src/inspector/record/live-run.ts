import type { Machine, MachineEvent, Message } from '@treestate/core';
import { delayText, triggerText } from '../../graph/index.js';
import type { Diagram } from './diagram.js';
import type { History } from './history.js';
import type { Activity, Entry, Position, Run } from './model.js';

const taskKey = (state: string, index: number | undefined): string =>
  JSON.stringify([state, index]);

/** A run that reads from a machine. */
export class LiveRun implements Run {
  readonly children: Map<string, LiveRun> = new Map();
  /** The running tasks, by state and place in its list. */
  readonly #tasks = new Map<string, { state: string; label: string; since: number }>();
  /** The tasks that failed when they last ran, by the same keys. */
  readonly #failed = new Set<string>();
  /** The data as of its last entry. */
  lastData: unknown = {};

  constructor(
    public machine: Machine,
    readonly name: string,
    readonly diagram: Diagram,
    readonly history: History<Entry>,
    readonly parent: LiveRun | undefined,
  ) {}

  get position(): Position {
    return this.machine.snapshot;
  }

  get isPresent(): boolean {
    const { owner, snapshot } = this.machine;
    if (!owner) return snapshot.status !== 'stopped';
    return owner.machine.child(owner.state, owner.key) === this.machine;
  }

  get activities(): Activity[] {
    const { machine } = this;
    const { status, pending, state } = machine.snapshot;
    if (status !== 'running') return [];
    const now = machine.clock.now();
    return [
      ...(pending ? [{ kind: 'handler', state, label: 'async handler' } as const] : []),
      ...[...this.#tasks.values()].map(({ state, label, since }): Activity => ({
        kind: 'task',
        state,
        label,
        ms: now - since,
      })),
      ...machine.checkpoint().timers.map(({ state, deadline, message, name, repeat }): Activity => {
        const label =
          (name ?? this.titleOf(message)) + (repeat ? ` every ${delayText(repeat)}` : '');
        return { kind: 'timer', state, label, ms: Math.max(0, deadline - now) };
      }),
    ];
  }

  noteTask({ phase, state, index, label, time }: MachineEvent & { type: 'task' }): void {
    const key = taskKey(state, index);
    this.#failed[phase === 'failed' ? 'add' : 'delete'](key);
    if (phase !== 'started') return void this.#tasks.delete(key);
    this.#tasks.set(key, {
      state,
      label: label ?? triggerText({ kind: 'task', index }),
      since: time,
    });
  }

  hasFailed(state: string, index: number | undefined): boolean {
    return this.#failed.has(taskKey(state, index));
  }

  /** A message's type or, for an `after` or `idle`, the words on its arrow. */
  titleOf(message: Message): string {
    const { type, state, index } = message as Message & { state: string; index: number };
    if (type !== '$after' && type !== '$idle') return type;
    const trigger = this.diagram.outline
      .get(state)
      .handlers.map((handler) => handler.trigger)
      .find((each) => 'index' in each && each.index === index && type === `$${each.kind}`);
    return trigger ? triggerText(trigger) : type;
  }
}
