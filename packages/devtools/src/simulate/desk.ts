import type {
  Choice,
  Decision,
  Ending,
  PendingTask,
  Questions,
} from '../viewer/wire/simulation.js';
import { type Code, markStaged, namedAfter, standIn, watching } from './stand-in.js';

/** The option with which code answers for itself. */
const AUTO = 'Auto';

type Place = Pick<Choice, 'id' | 'machine' | 'state' | 'label'>;

interface Offered extends Place {
  readonly options: readonly string[];
  needsReader: boolean;
}

interface Work {
  readonly signal: AbortSignal;
  /** Runs the task's own code. */
  run(): unknown;
  /** What it returns if it is told to finish. */
  finish(value: unknown, target: string | undefined): unknown;
}

/** Keeps what a simulation leaves to the reader, and what the reader has decided. */
export class Desk {
  readonly #offered = new Map<string, Offered>();
  readonly #chosen: Map<string, string>;
  readonly #tasks = new Map<number, { task: PendingTask; end(ending: Ending): void }>();
  readonly #onChange: () => void;
  #lastTaskId = 0;

  constructor(chosen: Iterable<readonly [id: string, option: string]>, onChange: () => void) {
    this.#chosen = new Map(chosen);
    this.#onChange = onChange;
  }

  get questions(): Questions {
    const choices = [...this.#offered.values()].map((each) => ({
      ...each,
      chosen: this.#chosenIn(each),
    }));
    return { choices, tasks: [...this.#tasks.values()].map(({ task }) => task) };
  }

  decide(decision: Decision): void {
    if (decision.type === 'choice') this.#chosen.set(decision.id, decision.option);
    else this.#tasks.get(decision.id)?.end(decision.ending);
    this.#onChange();
  }

  /** A guard that says what the reader chose. Left to itself, it says no if it needs a stand-in. */
  guard(place: Place, code: Code, needsReader: boolean): Code {
    const offered = this.#offer(place, ['Yes', 'No'], needsReader);
    return namedAfter(code, (...given: never[]) => {
      const chosen = this.#chosenIn(offered);
      if (chosen) {
        markStaged();
        return chosen === 1;
      }
      let isBlind = false;
      const onUse = (): void => {
        isBlind = true;
        markStaged();
        this.#flag(offered);
      };
      try {
        return watching(() => code(...given), onUse) && !isBlind;
      } catch (error) {
        if (isBlind) return false;
        throw error;
      }
    });
  }

  /** A function that runs its own code, or else that of the option which the reader chose. */
  handler(
    place: Place,
    code: Code,
    options: ReadonlyMap<string, Code>,
    needsReader: boolean,
  ): Code {
    const offered = this.#offer(place, [...options.keys()], needsReader);
    const codes = [code, ...options.values()];
    return namedAfter(code, (...given: never[]) => {
      const chosen = this.#chosenIn(offered);
      if (chosen) markStaged();
      return watching(
        () => codes[chosen]!(...given),
        () => this.#flag(offered),
      );
    });
  }

  /** Settles as the reader says. If the work is aborted first, it never does. */
  task(description: Omit<PendingTask, 'id'>, work: Work): Promise<unknown> {
    const id = ++this.#lastTaskId;
    const withdraw = (): void => {
      if (this.#tasks.delete(id)) this.#onChange();
    };
    return new Promise<Ending>((end) => {
      this.#tasks.set(id, { task: { ...description, id }, end });
      work.signal.addEventListener('abort', withdraw);
      this.#onChange();
    }).then((ending) => {
      withdraw();
      if (ending.how === 'run') return work.run();
      const { value } = ending;
      if (ending.how === 'fail') throw errorOf(value);
      return work.finish(value === undefined ? standIn('output') : value, ending.target);
    });
  }

  #offer(place: Place, options: readonly string[], needsReader: boolean): Offered {
    const offered = { ...place, options: [AUTO, ...options], needsReader };
    this.#offered.set(place.id, offered);
    this.#onChange();
    return offered;
  }

  #chosenIn({ id, options }: Offered): number {
    return Math.max(0, options.indexOf(this.#chosen.get(id) ?? AUTO));
  }

  #flag(offered: Offered): void {
    if (!offered.needsReader) this.#onChange();
    offered.needsReader = true;
  }
}

/** A text becomes an error's message, and an object's fields become an error's. */
function errorOf(value: unknown): Error {
  const isFields = typeof value === 'object' && value !== null;
  const error = new Error(value === undefined || isFields ? 'Simulated failure' : String(value));
  // Its calls would be the simulator's own.
  error.stack = String(error);
  return Object.assign(error, isFields && value);
}
