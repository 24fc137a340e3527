import type { MachineEvent, Message, Outcome, Snapshot } from '@treestate/core';
import { leavesOf } from '../graph/index.js';
import { type Diff, diff, type Redactor } from '../values/index.js';
import { type Why, whyOf } from './why.js';

export const LEVELS = ['debug', 'info', 'warn', 'error'] as const;

/** From the most talkative to the least. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** What a line says, whichever way it is written. Its values are not yet bounded or redacted. */
export interface Entry extends Why {
  readonly time: number;
  readonly level: LogLevel;
  readonly machine: string;
  readonly event: MachineEvent['type'];
  /** An outcome's status, a timer's or task's phase, or the reason for a stop. */
  readonly status?: string;
  readonly message?: Message;
  /** The state that took the message, or that owns the timer or task. */
  readonly state?: string;
  /** The active leaves, where there was no move to tell of. */
  readonly active?: readonly string[];
  readonly exited?: readonly string[];
  readonly entered?: readonly string[];
  readonly data?: Diff;
  readonly failure?: { readonly error: unknown };
  readonly timer?: string;
  /** A task's label. */
  readonly task?: string;
  readonly delay?: number;
  readonly duration?: number;
}

const MAX_CHANGES = 8;

export function levelOf(event: MachineEvent): LogLevel {
  if (event.type === 'timer' || event.type === 'task') {
    return event.phase === 'failed' ? 'error' : 'debug';
  }
  if (event.type === 'stopped') return event.reason === 'failure' ? 'error' : 'info';
  if (event.type !== 'step') return 'info';
  const { status } = event.outcome;
  if (status === 'failed') return 'error';
  return status === 'handled' || status === 'deferred' ? 'info' : 'warn';
}

export function entryOf(event: MachineEvent, machine: string, hides?: Redactor): Entry {
  const common = { time: event.time, level: levelOf(event), machine, event: event.type };
  const active = (): string[] => leavesOf(event.machine.snapshot.active, event.machine.tree);
  const changes = (before: Snapshot | undefined, after: Snapshot | undefined): Diff | undefined =>
    after && changesBetween(before, after, hides);

  switch (event.type) {
    case 'started':
    case 'restored':
      return { ...common, active: active(), data: changes(undefined, event.machine.snapshot) };
    case 'step': {
      const { outcome, duration } = event;
      const { status, message, handledBy, exited, entered } = outcome;
      return {
        ...common,
        status,
        message,
        state: handledBy,
        ...(exited?.length || entered?.length ? { exited, entered } : { active: active() }),
        ...whyOf(outcome, event.machine),
        data: changes(outcome.previous, outcome.snapshot),
        failure: failureOf(outcome),
        duration,
      };
    }
    case 'timer': {
      const { state, message, name, deadline } = event.timer;
      const delay = event.phase === 'set' ? Math.max(0, deadline - event.time) : undefined;
      return { ...common, status: event.phase, message, state, timer: name, delay };
    }
    case 'task':
      return { ...common, status: event.phase, state: event.state, task: event.label };
    case 'stopped': {
      const failure = event.cause === undefined ? undefined : { error: event.cause };
      return { ...common, status: event.reason, active: active(), failure };
    }
  }
}

function failureOf(outcome: Outcome): Entry['failure'] {
  if (outcome.status === 'failed') return { error: outcome.error };
  const message = outcome.message as Message & { error?: unknown };
  return message.type === '$error' ? { error: message.error } : undefined;
}

/** Data that went with its state is left out: the line already says that the state was exited. */
function changesBetween(before: Snapshot | undefined, after: Snapshot, hides?: Redactor): Diff {
  const old = Object.entries(before?.data ?? {}).filter(([name]) => after.matches(name));
  return diff(Object.fromEntries(old), after.data, { path: ['data'], hides, limit: MAX_CHANGES });
}
