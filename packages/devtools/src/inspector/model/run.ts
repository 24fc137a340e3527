import type { Chart, ChartEdge } from '../../layout/chart.js';
import type { Reply, RunCommand } from '../protocol/commands.js';
import type { History } from '../protocol/history.js';
import type { Activity, Offer, Position, Step } from '../protocol/updates.js';

// What the panel shows.

/** One line of the machine list. Machines nested in the same place, one after another, share one. */
export interface Run {
  readonly name: string;
  readonly parent?: Run;
  /** The parent's state that holds it. */
  readonly state?: string;
  readonly children: ReadonlyMap<unknown, Run>;
  /** Shared by the runs of one tree. Its chart is replaced when an edge is first seen. */
  readonly diagram: { readonly chart: Chart; readonly offers: readonly Offer[] };
  /** Shared with its parent. */
  readonly history: History<Entry>;
  readonly position: Position;
  readonly isPresent: boolean;
  /** It is not from a trace. */
  readonly isLive: boolean;
  /** The time by its clock, when that was last heard. */
  readonly now: number;
  readonly commands: readonly RunCommand['type'][];
  /** Rejects with the reply's problem, if it has one. */
  perform(command: RunCommand): Promise<Reply>;
}

export interface Entry extends Omit<Step, 'taken' | 'burst'> {
  readonly run: Run;
  readonly taken: readonly ChartEdge[];
  readonly landing?: Landing;
}

/** Where going back to an entry lands. Entries that set each other off share one. */
export interface Landing {
  readonly first: number;
  last: number;
  canReturn: boolean;
}

export const rootOf = (run: Run): Run => (run.parent ? rootOf(run.parent) : run);

export const isWithin = (run: Run | undefined, outer: Run): boolean =>
  !!run && (run === outer || isWithin(run.parent, outer));

/** Whether a command would reach a machine that can still act on it. */
export const canBeDriven = (run: Run | undefined, command: RunCommand['type']): boolean =>
  !!run && run.commands.includes(command) && run.position.status === 'running';

export const edgesAt = (run: Run, indexes: readonly number[]): ChartEdge[] =>
  indexes.flatMap((index) => run.diagram.chart.edges[index] ?? []);

/** The milliseconds that a timer has left, or that a task has taken so far. */
export function msOf({ kind, time }: Activity, { now }: Run): number | undefined {
  if (time === undefined) return undefined;
  return kind === 'timer' ? Math.max(0, time - now) : now - time;
}

/** Why the app cannot go back to an entry, if it cannot. */
export function obstacleTo({ run, landing }: Entry): string | undefined {
  const root = rootOf(run);
  if (!root.isLive) return 'A trace can be read, but it cannot move the app.';
  if (!root.commands.includes('travel')) return 'This machine cannot go back in time.';
  if (root.position.status === 'stopped') return 'A stopped machine cannot go back.';
  if (landing?.canReturn) return undefined;
  return 'With this many nested machines, only some steps can be returned to. Pick one nearby.';
}
