import type { Command, Reply } from '../../inspector/protocol/commands.js';
import { type Hello, TURNED_AWAY, WIRE_VERSION } from '../../remote/frames.js';
import { clip } from '../../values/index.js';
import type {
  Answer,
  Request,
  ServerFrame,
  SimulationStatus,
  Status,
} from '../wire/page-frames.js';
import { App } from './app.js';
import { readAppFrame, readPageFrame } from './frame-checks.js';
import type { Listener, Peer } from './peer.js';

/** How many apps that have disconnected can still be read. */
const MAX_DEPARTED = 5;
/** A page that is this many bytes behind is cut off. It then connects again and catches up. */
const MAX_BACKLOG = 256 * 2 ** 20;
/** Updates in one frame to a page that is catching up. */
const BATCH = 200;
const OTHER_VERSION = 'The app and the viewer need the same version of @treestate/devtools.';

export interface HubOptions {
  readonly traces: readonly string[];
  /** Answers whatever a page asks that is no command. */
  readonly answer: (request: Exclude<Request, { type: 'command' }>) => Promise<Answer>;
}

/** Passes what apps say to every page, and the commands of pages to apps. Apps never meet. */
export class Hub {
  readonly #options: HubOptions;
  readonly #pages = new Set<Peer>();
  /** In the order that they came. */
  readonly #apps = new Set<App>();
  #simulator: App | undefined;
  #simulation: SimulationStatus | undefined;

  constructor(options: HubOptions) {
    this.#options = options;
  }

  addApp(peer: Peer): Listener {
    let app: App | undefined;
    return {
      heard: (text) => {
        const frame = readAppFrame(text);
        if (app) return app.hear(frame);
        if (frame.type !== 'hello') throw new TypeError('It has not said hello.');
        if (frame.version !== WIRE_VERSION) return peer.close(TURNED_AWAY, OTHER_VERSION);
        app = this.#welcome(frame, peer);
      },
      closed: () => app && this.#seeOff(app),
    };
  }

  /** The simulator's machines take the place of those of the one before. */
  addSimulator(peer: Peer): Listener {
    if (this.#simulator) this.#remove(this.#simulator);
    const app = (this.#simulator = this.#admit('', 'The simulator', peer));
    return { heard: (text) => app.hear(readAppFrame(text)), closed: () => app.disconnect() };
  }

  setSimulation(simulation: SimulationStatus): void {
    this.#simulation = simulation;
    this.#tellStatus();
  }

  addPage(page: Peer): Listener {
    this.#pages.add(page);
    page.send(JSON.stringify(this.#statusFrame()));
    for (const app of this.#apps) this.#replay(app, page);
    const paused = new Set<number>();
    return {
      heard: (text) => {
        const { id, request } = readPageFrame(text);
        if (request.type === 'command' && request.command.type === 'pause') {
          paused[request.command.isPaused ? 'add' : 'delete'](request.source);
        }
        void this.#answer(request).then((answer) =>
          page.send(JSON.stringify({ type: 'answer', id, answer } satisfies ServerFrame)),
        );
      },
      closed: () => {
        if (!this.#pages.delete(page)) return;
        for (const source of paused) void this.#perform(source, { type: 'pause', isPaused: false });
      },
    };
  }

  #replay(app: App, page: Peer): void {
    for (const { id, replica } of app.sources.values()) {
      const head = `"type":"updates","source":${id},"isSimulated":${app === this.#simulator}`;
      const updates = replica.replay();
      for (let at = 0; at < updates.length; at += BATCH) {
        page.send(`{${head},"updates":[${updates.slice(at, at + BATCH).join()}]}`);
      }
    }
  }

  async #answer(request: Request): Promise<Answer> {
    try {
      if (request.type === 'command') return await this.#perform(request.source, request.command);
      return await this.#options.answer(request);
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }

  async #perform(source: number, command: Command): Promise<Reply> {
    for (const app of this.#apps) {
      for (const [own, { id }] of app.sources) if (id === source) return app.perform(own, command);
    }
    return { problem: 'That machine is no longer recorded.' };
  }

  #admit(id: string, name: string, peer: Peer): App {
    const app: App = new App(id, name, peer, (source, updates) =>
      this.#tell({ type: 'updates', source, isSimulated: app === this.#simulator, updates }),
    );
    this.#apps.add(app);
    return app;
  }

  /** An app that comes back sends all that it holds again. */
  #welcome({ id, name }: Hello, peer: Peer): App {
    for (const app of this.#connectors()) if (app.id === id) this.#remove(app);
    const app = this.#admit(id, clip(name, 100), peer);
    this.#tellStatus();
    return app;
  }

  #seeOff(app: App): void {
    if (!app.isConnected) return;
    app.disconnect();
    if ([...app.sources.values()].every(({ replica }) => replica.isEmpty)) this.#remove(app);
    const departed = this.#connectors().filter(({ isConnected }) => !isConnected);
    for (const oldest of departed.slice(0, -MAX_DEPARTED)) this.#remove(oldest);
    this.#tellStatus();
  }

  #remove(app: App): void {
    app.disconnect();
    this.#apps.delete(app);
    for (const { id } of app.sources.values()) this.#tell({ type: 'gone', source: id });
  }

  /** The apps that came through `connectInspector`. */
  #connectors(): App[] {
    return [...this.#apps].filter((app) => app !== this.#simulator);
  }

  #statusFrame(): ServerFrame {
    const apps = this.#connectors().map(({ name, isConnected }) => ({ name, isConnected }));
    const status: Status = { apps, traces: this.#options.traces, simulation: this.#simulation };
    return { type: 'status', status };
  }

  #tellStatus(): void {
    this.#tell(this.#statusFrame());
  }

  #tell(frame: ServerFrame): void {
    const text = this.#pages.size ? JSON.stringify(frame) : '';
    for (const page of this.#pages) {
      if (page.backlog() > MAX_BACKLOG) page.close();
      else page.send(text);
    }
  }
}
