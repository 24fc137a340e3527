import type { Hub } from '../viewer/server/hub.js';
import type { SimulationStatus } from '../viewer/wire/page-frames.js';
import type { Decision } from '../viewer/wire/simulation.js';
import type { Arguments } from './arguments.js';
import type { FoundTree } from './pick-trees.js';
import { say } from './print.js';
import { reportOf } from './report.js';
import type { SimulationOrder } from './runner/protocol.js';
import { Runner } from './runner/runner.js';
import { Inputs } from './source/inputs.js';
import { findTrees } from './survey.js';
import { changes } from './watch.js';

const MAX_FAILURES = 20;

/** Keeps a simulation of some modules' trees running for a hub, and starts it afresh on each save. */
export class Simulation {
  readonly #hub: Hub;
  readonly #options: Pick<Arguments, 'targets' | 'tree' | 'timeout'>;
  readonly #chosen = new Map<string, string>();
  #status: SimulationStatus = { isLoading: true, failures: [], choices: [], tasks: [] };
  #inputs = new Inputs();
  #running: { readonly runner: Runner; order(order: SimulationOrder): void } | undefined;
  #loading: Promise<void> = Promise.resolve();

  constructor(hub: Hub, options: Pick<Arguments, 'targets' | 'tree' | 'timeout'>) {
    this.#hub = hub;
    this.#options = options;
    hub.setSimulation(this.#status);
  }

  /** The files that its trees were loaded from. */
  get files(): string[] {
    return this.#inputs.paths;
  }

  async watch(): Promise<void> {
    for await (const { inputs, news } of changes(this.#options.targets)) {
      if (news) await say(news);
      this.#inputs = inputs;
      await this.restart();
    }
  }

  /** It uses a new process, so it also ends one that is stuck in a loop. */
  restart(): Promise<void> {
    return (this.#loading = this.#loading.then(() => this.#load(this.#inputs)));
  }

  decide(decision: Decision): void {
    if (decision.type === 'choice') this.#chosen.set(decision.id, decision.option);
    this.#running?.order({ type: 'decide', decision });
  }

  async #load(inputs: Inputs): Promise<void> {
    this.#update({ isLoading: true });
    const runner = new Runner({ timeout: this.#options.timeout, onInput: inputs.add });
    const { trees, failures = [] } = await findTrees(runner, { ...this.#options, inputs }).catch(
      (error: unknown) => ({ ...reportOf(error), trees: [] }),
    );
    this.#update({ isLoading: false, failures: [] });
    for (const { message } of failures) this.#fail(message);
    // While nothing loads, as in the middle of an edit, the last simulation stays.
    await (trees.length ? this.#start(runner, trees) : runner.close());
  }

  async #start(runner: Runner, trees: readonly FoundTree[]): Promise<void> {
    const earlier = this.#running;
    const order = runner.simulate((news) => {
      if (this.#running?.runner !== runner) return;
      if (news.type === 'questions') this.#update(news.questions);
      else if (news.type === 'failure') this.#fail(news.reason);
      else if (news.type === 'ended') end(news.reason);
      else pass(news.text);
    });
    this.#running = { runner, order };
    const listener = this.#hub.addSimulator({
      send: (text) => order({ type: 'frame', text }),
      backlog: () => 0,
      close() {},
    });
    const end = (reason: string): void => {
      listener.closed();
      this.#update({ choices: [], tasks: [] });
      this.#fail(`the simulation has stopped. ${reason}`);
    };
    const pass = (frame: string): void => {
      try {
        listener.heard(frame);
      } catch (error) {
        end((error as Error).message);
      }
    };
    this.#update({ choices: [], tasks: [] });
    order({
      type: 'start',
      trees: trees.map(({ file, home, key, name }) => ({ path: file.path, home, key, name })),
      chosen: [...this.#chosen],
    });
    await earlier?.runner.close();
  }

  #update(change: Partial<SimulationStatus>): void {
    this.#status = { ...this.#status, ...change };
    this.#hub.setSimulation(this.#status);
  }

  #fail(message: string): void {
    const { failures } = this.#status;
    if (failures.includes(message) || failures.length >= MAX_FAILURES) return;
    this.#update({ failures: [...failures, message] });
    void say(`treestate: ${message}`);
  }
}
