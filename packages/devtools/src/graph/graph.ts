// A graph is plain data that survives JSON. Where it stands for a function it holds the function's
// name: `''` for one that has none, and `undefined` where there is no function.

/** What there is to draw of a tree. */
export interface Graph {
  /** Whose rules it follows, if not Treestate's. */
  readonly library?: 'xstate';
  readonly id?: string;
  readonly version?: number | string;
  /** In definition order, from `root`: a parent comes before its children. */
  readonly states: readonly GraphState[];
}

/** What `fromXState` returns: a machine's description, which the tools take in place of a tree. */
export interface XStateGraph {
  readonly library: 'xstate';
  /** The machine's id, if it has one. */
  readonly id?: string;
}

export interface GraphState {
  /** Unique in its graph. For XState, it is the state's path. */
  readonly name: string;
  /** What heads its box, if not its name. */
  readonly key?: string;
  /** What it is called as a target, if not by its name. */
  readonly shortName?: string;
  readonly parent?: string;
  /** In definition order, history states included. */
  readonly children: readonly string[];
  readonly kind: 'leaf' | 'compound' | 'parallel' | 'final' | 'history';
  readonly history?: 'shallow' | 'deep';
  /**
   * The descendants where it starts, the default first child included. For a history state, where
   * it leads before any visit, if it says. Empty when `choosesInitial`.
   */
  readonly initial: readonly string[];
  /** A function picks where it starts. */
  readonly choosesInitial: boolean;
  readonly label?: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly hasData: boolean;
  /** Whether entering it reads `input`, going by the source of its functions. */
  readonly readsInput?: 'always' | 'maybe';
  readonly onEnter?: string;
  readonly onExit?: string;
  readonly effects: readonly string[];
  readonly onTransition?: string;
  readonly onStop?: string;
  readonly machine?: GraphMachine;
  /** Its tasks are among them. Alternatives for one trigger are in the order they are tried. */
  readonly handlers: readonly GraphHandler[];
  /** Its handlers are shown as they were written, and the engine runs others that wrap them. */
  readonly isWrapped: boolean;
  readonly xstate?: XStateTraits;
}

/** What only a state of an XState machine has. */
export interface XStateTraits {
  readonly id: string;
  /** The actions of its initial transition. */
  readonly onInitial?: string;
  readonly invokes: readonly GraphInvoke[];
  /** The machines that its `spawnChild` actions start. */
  readonly spawns: readonly GraphMachine[];
  /** The actions, actors, delays and guards that it names, and its machine lacks. */
  readonly unimplemented: readonly MissingName[];
  /** The kinds of finding that its `meta.allow` silences. */
  readonly allow: readonly string[];
}

export interface MissingName {
  readonly kind: 'action' | 'actor' | 'delay' | 'guard';
  readonly name: string;
  /** Asks about an implemented name that is spelled much like it. Empty if there is none. */
  readonly hint: string;
}

/** An actor that lives as long as its state is active. */
export interface GraphInvoke {
  /** Its key in a snapshot's `children`. */
  readonly id: string;
  /** The same, if the author chose it. */
  readonly alias?: string;
  readonly src: string;
  readonly machine?: GraphMachine;
}

/** The machine, or the machines, that a state nests. */
export interface GraphMachine {
  /** That of its tree. */
  readonly id?: string;
  readonly each: boolean;
  /** It is offered the messages that are sent to its owner. */
  readonly forwards?: boolean;
  /** Absent where it is not followed, so that a graph always has an end. */
  readonly graph?: Graph;
  /** Its tree is the state's own, or one that the state's tree is nested in. */
  readonly isRecursive: boolean;
}

/** What sets a handler off. */
export type Trigger =
  | { readonly kind: 'message'; readonly type: string }
  | {
      readonly kind: 'after' | 'idle';
      /** As in the timer's message. */
      readonly index: number;
      /** Milliseconds, or else the name of the function that gives them, or `'Infinity'`. */
      readonly delay: number | string;
    }
  | {
      readonly kind: 'task' | 'taskDone' | 'taskError';
      /** Its place in a list of tasks. */
      readonly index?: number;
    }
  | {
      readonly kind: 'done' | 'error' | 'snapshot';
      /** Which of the actors that an XState state invokes, where that needs saying. */
      readonly actor?: string;
    }
  | { readonly kind: 'always' };

/** One alternative of a handler. */
export interface GraphHandler {
  /** The alternatives of one list share this object. */
  readonly trigger: Trigger;
  /** For XState, the event type or wildcard that it answers. Only `always` has none. */
  readonly event?: string;
  /**
   * - `transition`: it goes to all of `targets` together, or stays if there are none.
   * - `declared`: a function that goes to some of `targets`, or to none.
   * - `undeclared`: a function that may go anywhere. `targets` are those that its source names.
   */
  readonly kind: 'transition' | 'declared' | 'undeclared';
  readonly targets: readonly string[];
  /** It is `undeclared`, and its source names no target, or shows that there are others. */
  readonly hasUnknownTargets: boolean;
  readonly guard?: string;
  /** A transition's `run`, or the handler function. */
  readonly action?: string;
  readonly label?: string;
  readonly description?: string;
  readonly reenter?: boolean | string;
  /** The states that its move gives `inputs` for, or `'unknown'` if it gives some that cannot be read. */
  readonly inputs: readonly string[] | 'unknown';
}
