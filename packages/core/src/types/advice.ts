/**
 * Gives a type to the parameters of every function in a value, however deep. Without it, each would
 * be reported as an implicit `any`, beside the one error that matters.
 */
interface Unchecked {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- what is read from it must raise no second error
  (...given: any[]): unknown;
  [field: string]: Unchecked | NonNullable<unknown> | null | undefined;
}

/** A type that no value has. The compiler's error quotes `Text`, which says what to do instead. */
export type Advice<Text extends string> = Record<Text, never> & Unchecked;

// The fields below are XState's. Marking them as deprecated makes editors offer them last.

export interface XStateStateFields {
  /** @deprecated Call this `onEnter`. */
  entry?: Advice<'call this onEnter'>;
  /** @deprecated Call this `onEnter`. */
  onEntry?: Advice<'call this onEnter'>;
  /** @deprecated Call this `onExit`. */
  exit?: Advice<'call this onExit'>;
  /** @deprecated Use `task` for a promise, `effect` for a callback and `machine` for a machine. */
  invoke?: Advice<'use task, effect or machine'>;
  /** @deprecated Call this `effect`. */
  activities?: Advice<'call this effect'>;
  /** @deprecated Call this `data`. */
  context?: Advice<'call this data'>;
  /** @deprecated A final state's `data` is its parent's output. */
  output?: Advice<'the output is the data of a final state'>;
  /** @deprecated Write `final: true`, `parallel: true` or `history: 'shallow'`. */
  type?: Advice<'write final: true, parallel: true or history: shallow'>;
  /** @deprecated A history state's default is its `initial`. */
  target?: Advice<'call this initial'>;
  /** @deprecated Write `defineTree<Schema>()({ … })`. */
  types?: Advice<'give the schema to defineTree<Schema>()'>;
  /** @deprecated Write `defineTree<Schema>()({ … })`. */
  schema?: Advice<'give the schema to defineTree<Schema>()'>;
}

/** The root has an `id`, but no other state does. */
export interface XStateChildFields {
  /** @deprecated Names are unique, so a state's name serves as its id. */
  id?: Advice<'remove id, and use the name of the state'>;
}

export interface XStateHandlerFields {
  /** @deprecated Call this `when`. */
  guard?: Advice<'call this when'>;
  /** @deprecated Call this `when`. */
  cond?: Advice<'call this when'>;
  /** @deprecated Ask `matches` in `when`. */
  in?: Advice<'ask matches in when'>;
  /** @deprecated Call this `to`, or `targets` beside `handle`. */
  target?: Advice<'call this to, or targets beside handle'>;
  /** @deprecated Call this `run`. */
  actions?: Advice<'call this run'>;
  /** @deprecated Write `reenter: false`. */
  internal?: Advice<'write reenter: false'>;
}

export interface XStateTaskFields {
  /** @deprecated Call this `run`. */
  src?: Advice<'call this run'>;
  /** @deprecated Call this `label`. */
  id?: Advice<'call this label'>;
  /** @deprecated `run` reads what it needs from its context. */
  input?: Advice<'remove input, and read data in run'>;
}
