import type { Checkpoint, PartialCheckpoint } from './checkpoint.js';
import type { Clock } from './clock.js';
import type { Observer } from './events.js';
import type { AnySchema, DepsOf, InputByState, Listed, Lookup, Schema } from './schema.js';

/**
 * Where a machine can resume. Names written by hand are checked by the compiler. A whole checkpoint
 * may have been kept under a schema that lists no names, so its own are checked on resuming.
 */
export type ResumePoint<S extends Schema> =
  PartialCheckpoint<S> | (Omit<Checkpoint<S>, 'active'> & Pick<Checkpoint, 'active'>);

/** The second argument of `createMachine`. */
export interface MachineOptions<S extends Schema = AnySchema> {
  /** The root's input. */
  input?: Lookup<InputByState<S>, 'root'>;
  /** What handlers see as `ctx.deps`, or a function that returns the current ones. */
  deps?: DepsOf<S> | (() => DepsOf<S>);
  /** Where to resume. A function is called once, and may return nothing to start afresh. */
  from?: ResumePoint<S> | (() => ResumePoint<S> | undefined);
  clock?: Clock;
  observers?: readonly Observer[];
  /** Hears errors that no state handles. Default: `console.error`. */
  onError?: (error: unknown) => void;
  /** Records timers but arms none, and starts no task or effect: for servers. */
  passive?: boolean;
}

type RequiredDeps<S extends Schema> =
  Partial<DepsOf<S>> extends DepsOf<S> ? unknown : Required<Pick<MachineOptions<S>, 'deps'>>;

type RequiredInput<S extends Schema> =
  'root' extends Listed<InputByState<S>>
    ? undefined extends Lookup<InputByState<S>, 'root'>
      ? unknown
      : Required<Pick<MachineOptions<S>, 'input'>> | Required<Pick<MachineOptions<S>, 'from'>>
    : unknown;

/** The arguments after the tree: options, required if the schema needs `deps` or an `input`. */
export type MachineArgs<S extends Schema> = unknown extends RequiredDeps<S> & RequiredInput<S>
  ? [options?: MachineOptions<S>]
  : [options: MachineOptions<S> & RequiredDeps<S> & RequiredInput<S>];
