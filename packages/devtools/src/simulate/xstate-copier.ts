import { describeAlone } from '../graph/index.js';
import { isMachine, type XMachine } from '../xstate/describe/shapes.js';
import { actorText, guardText } from '../xstate/describe/wording.js';
import { fromXState } from '../xstate/from-xstate.js';
import { mapEach, mapValues, withoutGaps } from './copying.js';
import type { Desk } from './desk.js';
import { type Code, STAND_IN_DELAY, standIn, withFallback } from './stand-in.js';

interface Actor {
  start(): Actor;
  stop(): void;
  subscribe(observer: { error(error: unknown): void }): unknown;
}

interface PromiseArguments {
  readonly input: unknown;
  readonly signal?: AbortSignal;
}

/** What is used of the project's own XState. */
export interface XState {
  createMachine(config: object, implementations: object): XMachine;
  createActor(logic: unknown, options: object): Actor;
  fromPromise(code: (given: PromiseArguments) => Promise<unknown>): unknown;
  toPromise(actor: Actor): Promise<unknown>;
}

type Config = Readonly<Record<string, unknown>>;

/** Where in a machine some code stands. */
interface Site {
  readonly key: string;
  readonly state: string;
}

/** XState's own guards, such as `and`, only combine others. */
const isOwnCode = (guard: unknown): guard is Code =>
  typeof guard === 'function' && !('check' in guard);

/**
 * Copies an XState machine, and those that it invokes, so that its guards and its other actors answer
 * to a desk. So do the names that it leaves to `provide`.
 */
export class XStateCopier {
  readonly #xstate: XState;
  readonly #desk: Desk;
  readonly #machine: string;

  constructor(xstate: XState, desk: Desk, machine: string) {
    this.#xstate = xstate;
    this.#desk = desk;
    this.#machine = machine;
  }

  copy(machine: XMachine, key: string, id: string | undefined = machine.config.id): XMachine {
    const { actions, actors, delays, guards } = machine.implementations;
    const missing = describeAlone(fromXState(machine as never)).states.flatMap(
      ({ xstate }) => xstate!.unimplemented,
    );
    const withMissing = (kind: string, given: Config): Config => ({
      ...Object.fromEntries(
        missing.filter((each) => each.kind === kind).map(({ name }) => [name, undefined]),
      ),
      ...given,
    });
    const site = { key, state: '' };
    return this.#xstate.createMachine(
      { ...this.#state(machine.config as Config, site), id },
      {
        actions,
        actors: mapValues(withMissing('actor', actors), (logic, name) =>
          this.#actor(logic, name, site),
        ),
        delays: mapValues(withMissing('delay', delays), (delay = STAND_IN_DELAY) =>
          typeof delay === 'function' ? withFallback(delay as Code, STAND_IN_DELAY) : delay,
        ),
        guards: mapValues(withMissing('guard', guards), (guard, name) =>
          this.#guard(guard, name, name, site),
        ),
      },
    );
  }

  #state(config: Config, site: Site): Config {
    const transitions = (given: unknown, trigger: string): unknown =>
      mapEach(given, (each, index = 0) => {
        const { guard } = Object(each) as Config;
        if (!isOwnCode(guard)) return each;
        const label = `${trigger} [${guardText(guard) || '…'}]`;
        return {
          ...(each as Config),
          guard: this.#guard(guard, `${trigger} ${index}`, label, site),
        };
      });
    const table = (field: string, map: (value: unknown, key: string) => unknown): unknown =>
      config[field] && mapValues(config[field] as Config, map);
    const below = (key: string): Site => ({
      ...site,
      state: site.state ? `${site.state}.${key}` : key,
    });
    const invoke = (each: Config, index = 0): Config => {
      const { src } = each;
      const name = actorText(src) || String(each.id ?? `actor ${index + 1}`);
      const replaced = withoutGaps({
        src: typeof src === 'string' ? src : this.#actor(src, name, site),
        onDone: transitions(each.onDone, `${name} onDone`),
        onError: transitions(each.onError, `${name} onError`),
        onSnapshot: transitions(each.onSnapshot, `${name} onSnapshot`),
      });
      return { ...each, ...replaced };
    };
    const replaced = withoutGaps({
      states: table('states', (each, key) => this.#state(each as Config, below(key))),
      on: table('on', transitions),
      after: table('after', (each, delay) => transitions(each, `after ${delay}`)),
      always: transitions(config.always, 'always'),
      onDone: transitions(config.onDone, 'onDone'),
      invoke: mapEach(config.invoke as Config | undefined, invoke),
    });
    return { ...config, ...replaced };
  }

  #guard(guard: unknown, where: string, label: string, { key, state }: Site): unknown {
    if (guard !== undefined && !isOwnCode(guard)) return guard;
    const place = { id: JSON.stringify([key, state, where]), machine: this.#machine, state, label };
    return this.#desk.guard(place, guard ?? (() => false), !guard);
  }

  #actor(logic: unknown, label: string, { key, state }: Site): unknown {
    if (isMachine(logic)) return this.copy(logic, `${key}/${state}/${label}`);
    // What `fromTransition` makes has nothing to start: it only answers events.
    if (logic && !(logic as Config).start) return logic;
    const { createActor, fromPromise, toPromise } = this.#xstate;
    const wait = ({ input, signal = new AbortController().signal }: PromiseArguments) =>
      this.#desk.task(
        { machine: this.#machine, state, label, targets: [] },
        {
          signal,
          finish: (value) => value,
          run() {
            if (!logic) return standIn('output');
            const actor = createActor(logic, { input });
            signal.addEventListener('abort', () => actor.stop());
            const ended = toPromise(actor);
            actor.start();
            return ended;
          },
        },
      );
    return fromPromise(Object.defineProperty(wait, 'name', { value: actorText(logic) }));
  }
}
