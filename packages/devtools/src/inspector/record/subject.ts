import type { Chart, ChartEdge } from '../../layout/chart.js';
import type { Redactor } from '../../values/index.js';
import type { Reply, RunCommand } from '../protocol/commands.js';
import type { Explanation } from '../protocol/explanation.js';
import type { Offer, Position, Step } from '../protocol/updates.js';

/** One machine, as a journal reads and drives it. Its values are the app's own, not yet redacted. */
export interface Subject {
  readonly name: string;
  readonly parent?: Subject;
  /** The parent's state that holds it. */
  readonly state?: string;
  /** Shared by the machines of one tree. Its chart may be replaced by one with more edges. */
  readonly diagram: { readonly chart: Chart; readonly offers: readonly Offer[] };
  readonly commands: readonly RunCommand['type'][];
  /** The same object until something changes. */
  read(): Position<unknown>;
  now(): number;
  /** Is given only what `commands` lists. What it throws becomes the reply's `problem`. */
  perform(command: RunCommand, hides: Redactor | undefined): Reply | Promise<Reply>;
}

/** An explanation with the app's own values. `rolledBack` is the data as it was at the throw. */
export type Reasons = Omit<Explanation<unknown, unknown>, 'stack'>;

type Copied = 'time' | 'outcome' | 'title' | 'duration' | 'handledBy' | 'active';

/** A step as it is recorded. It holds only references, so that it costs the app next to nothing. */
export interface Note extends Pick<Step, Copied>, Partial<Pick<Step, 'exited' | 'entered'>> {
  readonly message?: unknown;
  readonly error?: unknown;
  readonly data: unknown;
  /** The data before it. */
  readonly before: unknown;
  readonly taken?: readonly ChartEdge[];
  /** Called when the step is sent, and not before. */
  why?(): Reasons;
  readonly waypoint?: { readonly first: number; readonly saved?: object };
}

/** A note in its journal. */
export interface Line<S extends Subject = Subject, N extends Note = Note> {
  readonly number: number;
  readonly subject: S;
  readonly note: N;
}

export const outermostOf = (subject: Subject): Subject =>
  subject.parent ? outermostOf(subject.parent) : subject;
