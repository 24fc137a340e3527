import { quote } from '../base/text.js';
import { type Callback, ensure } from './util.js';

const FIX =
  'Give it to a verb or a hook, as in m.goTo(key, { action: m.act.run(f) }) or s.onEnter(s.act.run(f)).';

/** Not by builder, since an action that one made may be given to another. */
const used = /* @__PURE__ */ new WeakSet<Callback>();

/** Notes that something will call a function, which may be an action. */
export function markUsed(code: Callback): void {
  used.add(code);
}

/**
 * The actions that one builder's `act` has made. `m.act.run(f);` reads like an order, but only makes
 * a value. It cannot be taken for an order either, since a state described later may use that value.
 */
export class Ledger {
  readonly #made: { state: string; verb: string; action: Callback }[] = [];
  #isBuilt = false;

  add<Made extends Callback>(state: string, verb: string, action: Made): Made {
    ensure(
      !this.#isBuilt,
      state,
      `act.${verb} only makes an action, and the tree is built already. In code that a machine runs, use the context, as in ctx.post(message).`,
    );
    this.#made.push({ state, verb, action });
    return action;
  }

  /** Runs a state's description. One that throws adds no state, and so leaves no actions. */
  describing<T>(describe: () => T): T {
    const [count, wasBuilt] = [this.#made.length, this.#isBuilt];
    this.#isBuilt = false;
    try {
      return describe();
    } catch (error) {
      this.#made.length = count;
      throw error;
    } finally {
      this.#isBuilt = wasBuilt;
    }
  }

  /** Throws for an action that would never run. */
  close(): void {
    for (const { state, verb, action } of this.#made) {
      const name = action.name && ` (${quote(action.name)})`;
      ensure(used.has(action), state, `an action of act.${verb}${name} is never used. ${FIX}`);
    }
    this.#isBuilt = true;
  }
}
