// A graph is plain data that survives JSON. Where it stands for a function it holds the function's
// name: `''` for one that has none, and `undefined` where there is no function.

/** What there is to draw of a tree. */
export interface Graph {
  readonly id?: string;
  readonly version?: number | string;
  /** In definition order, from `root`: a parent comes before its children. */
  readonly states: readonly GraphState[];
}

export interface GraphState {
  readonly name: string;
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
  | { readonly kind: 'always' | 'done' | 'error' | 'snapshot' };

/** One alternative of a handler. */
export interface GraphHandler {
  /** The alternatives of one list share this object. */
  readonly trigger: Trigger;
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
