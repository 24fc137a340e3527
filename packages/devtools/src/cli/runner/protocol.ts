import type { Decision, Questions } from '../../viewer/wire/simulation.js';
import type { Job } from './jobs.js';

/** What the command knows of a tree that another process has loaded. */
export interface TreeSummary {
  /** Its export's name. */
  readonly name: string;
  readonly id: string | undefined;
  /** The same for the same tree, whichever module exports it and whichever process loaded it. */
  readonly key: string;
  /** The real path of the module that exported it first. */
  readonly home: string;
  /** The keys of the exported trees that it nests. */
  readonly nests: readonly string[];
}

export interface ModuleSummary {
  readonly exports: readonly string[];
  readonly trees: readonly TreeSummary[];
}

/** To load a module or, with a job, to do that with one of its trees. */
export type Request =
  { readonly path: string } | { readonly path: string; readonly name: string; readonly job: Job };

export type SimulationOrder =
  | {
      readonly type: 'start';
      readonly trees: readonly (Pick<TreeSummary, 'name' | 'key' | 'home'> & { path: string })[];
      readonly chosen: readonly (readonly [id: string, option: string])[];
    }
  /** What the viewer would send to an app. */
  | { readonly type: 'frame'; readonly text: string }
  | { readonly type: 'decide'; readonly decision: Decision };

export type SimulationNews =
  /** What an app would send to the viewer. */
  | { readonly type: 'frame'; readonly text: string }
  | { readonly type: 'questions'; readonly questions: Questions }
  | { readonly type: 'failure'; readonly reason: string }
  | { readonly type: 'ended'; readonly reason: string };

export type Reply =
  | { readonly type: 'simulation'; readonly news: SimulationNews }
  | { readonly type: 'input'; readonly path: string; readonly stamp: string }
  | { readonly type: 'done'; readonly value: unknown }
  | { readonly type: 'failed'; readonly reason: string }
  /** The process is of no further use. The cause may lie in any module that it has run. */
  | { readonly type: 'crashed'; readonly reason: string };
