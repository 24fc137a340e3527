import type { ChartEdge } from '../../layout/chart.js';
import type { Entry, Run } from '../model/run.js';

/** A state, one of the `notes` in its box by index, or one of the chart's own edge objects. */
export type ChartTarget =
  | { readonly state: string; readonly note?: number; readonly edge?: undefined }
  | { readonly edge: ChartEdge; readonly state?: undefined; readonly note?: undefined };

/**
 * - `asked`, `refused`, `threw` and `taken` say what a step did there.
 * - `sendable` and `greyed` say what a click would do: send a message, or be refused.
 */
export type MarkKind = 'asked' | 'refused' | 'threw' | 'taken' | 'sendable' | 'greyed';

export type Mark = ChartTarget & { readonly kind: MarkKind };

/** What the rest of the panel shows on the chart, and does when the chart is clicked. */
export interface ChartOverlay {
  /** Called at each render, with the machine on show and the step that was picked, if any. */
  marks(run: Run, entry: Entry | undefined): readonly Mark[];
  /** A click on a line that several edges share gives them all, those marked `sendable` first. */
  onClick?(targets: readonly ChartTarget[], run: Run): void;
}
