import type { Command, Reply } from '../../inspector/protocol/commands.js';
import type { Update } from '../../inspector/protocol/updates.js';
import type { Decision, Questions } from './simulation.js';

// What the viewer's server and its page say to each other. A frame is one WebSocket message of JSON.

/** Steps that the server and the page keep for each machine. */
export const LIMIT = 1000;

export interface AppSummary {
  readonly name: string;
  readonly isConnected: boolean;
}

/** All that the page shows beside the panel. */
export interface Status {
  readonly apps: readonly AppSummary[];
  /** The names of the trace files that the command was given. */
  readonly traces: readonly string[];
  /** Present if the command was given modules. */
  readonly simulation?: SimulationStatus;
}

export interface SimulationStatus extends Questions {
  readonly isLoading: boolean;
  /** Why modules could not be loaded or run. */
  readonly failures: readonly string[];
}

/** A state of a chart, as much as finding its source needs. */
export interface SourceQuery {
  readonly machine: string;
  readonly state: string;
  /** Each state's name and its parent's, from the root. */
  readonly states: readonly (readonly [name: string, parent?: string | null])[];
}

export interface SourcePlace {
  /** From the project's folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The state's first lines, from `line`. */
  readonly excerpt: string;
}

/** A page never names a file: the server finds the state's source again in order to open it. */
export type Request =
  | { readonly type: 'command'; readonly source: number; readonly command: Command }
  | { readonly type: 'locate'; readonly query: SourceQuery }
  | { readonly type: 'open'; readonly query: SourceQuery }
  | { readonly type: 'decide'; readonly decision: Decision }
  | { readonly type: 'restart' };

export interface Answer extends Reply {
  readonly place?: SourcePlace;
}

export interface PageFrame {
  readonly id: number;
  readonly request: Request;
}

/** The server numbers the sources of all apps together. */
export type ServerFrame =
  | { readonly type: 'status'; readonly status: Status }
  | {
      readonly type: 'updates';
      readonly source: number;
      readonly isSimulated: boolean;
      readonly updates: readonly Update[];
    }
  | { readonly type: 'gone'; readonly source: number }
  | { readonly type: 'answer'; readonly id: number; readonly answer: Answer };
