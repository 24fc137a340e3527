import type { Advice } from './advice.js';
import type { NeedsInput, PlainTarget, UndeclaredInput } from './context.js';
import type { InputByState, NameOf } from './schema.js';
import type { Undeclared } from './undeclared.js';

type PlainTargets<S> = PlainTarget<S> | readonly PlainTarget<S>[];

type PlainMove<S, Input> = {
  /** The state to move to, or several in different regions. Without it, the machine stays. */
  to?: PlainTargets<S>;
  /** Makes the value that the move hands to its target. */
  input?: Input;
};

interface MoveWithInput<To, Input, Context> {
  /** The state to move to. This one needs an `input`. */
  to: To;
  /** Makes the value that the move hands to its target. */
  input: (ctx: Context) => Input;
}

type Inputs<S, Context> = (ctx: Context) => Partial<InputByState<S>>;

type OtherInputs<S, Context> = {
  /** Makes the inputs for the other states that the move enters, by name. */
  inputs?: Inputs<S, Context>;
};

type GivenInputs<S, Context> = {
  /** Makes the inputs for the states that the move enters, by name. */
  inputs: Inputs<S, Context>;
};

/** A list of targets, some of which need an input. */
type MoveWithInputs<S, Context> = Undeclared<'to', readonly NameOf<S>[]> &
  GivenInputs<S, Context> & { input?: never };

/** A mistake. It is a form so that its `input` is given a context, and has one error, not two. */
type NeedlessInput<S, Context> = Undeclared<'to', PlainTargets<S>> &
  Undeclared<'input', (ctx: Context) => Advice<'the schema gives this target no input'>> &
  Undeclared<'inputs', Inputs<S, Context>>;

/** The `to`, `input` and `inputs` of a transition. */
export type Destination<S, Context> = [NeedsInput<S>] extends [never]
  ? PlainMove<S, (ctx: Context) => UndeclaredInput<S>> & OtherInputs<S, Context>
  : | (PlainMove<S, never> & ({ inputs?: never } | GivenInputs<S, Context>))
    | ({ [To in NeedsInput<S>]: MoveWithInput<To, InputByState<S>[To], Context> }[NeedsInput<S>] &
        OtherInputs<S, Context>)
    | MoveWithInputs<S, Context>
    | NeedlessInput<S, Context>;
