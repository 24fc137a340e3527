import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type ClientOptions, WebSocket } from 'ws';
import { Mirror } from '../../src/inspector/model/mirror.js';
import type { Run } from '../../src/inspector/model/run.js';
import type { Answer, Request, ServerFrame, Status } from '../../src/viewer/wire/page-frames.js';
import { PACKAGE } from '../cli/project.js';

/** Lets a test wait for a condition that is tried again after each piece of news. */
class News {
  readonly #events = new EventEmitter();

  protected announce(): void {
    this.#events.emit('news');
  }

  async until<T>(find: () => T): Promise<NonNullable<Exclude<T, false>>> {
    for (;;) {
      const found = find();
      if (found) return found as NonNullable<Exclude<T, false>>;
      await once(this.#events, 'news');
    }
  }
}

/** A Node process that runs until the test ends, at the latest. */
export class Program extends News {
  out = '';
  err = '';
  readonly process: ChildProcess;
  /** Resolves with its exit code. */
  readonly ended: Promise<number | null>;

  constructor(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
    super();
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
    this.process = child;
    this.ended = once(child, 'close').then(([code]) => code);
    onTestFinished(() => this.stop());
    for (const [name, stream] of [
      ['out', child.stdout],
      ['err', child.stderr],
    ] as const) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        this[name] += text;
        this.announce();
      });
    }
  }

  async stop(): Promise<void> {
    this.process.kill();
    await this.ended;
  }
}

export interface Viewer {
  readonly program: Program;
  readonly url: string;
  /** The address of one of its sockets, with the token. */
  socket(path: '/app' | '/page'): string;
}

/** Runs `treestate inspect` on a free port. */
export async function startViewer(
  cwd: string,
  args: readonly string[] = [],
  env?: NodeJS.ProcessEnv,
): Promise<Viewer> {
  const bin = join(PACKAGE, 'bin/treestate.js');
  const program = new Program([bin, 'inspect', '--port', '0', ...args], cwd, env);
  const url = await program.until(() => /^\S+(?=\n)/.exec(program.out)?.[0]);
  const { host, search } = new URL(url);
  return { program, url, socket: (path) => `ws://${host}${path}${search}` };
}

export function openSocket(address: string, options?: ClientOptions): WebSocket {
  const socket = new WebSocket(address, options);
  socket.on('error', () => {});
  onTestFinished(() => socket.terminate());
  return socket;
}

/** What the viewer's page would know, without a browser. */
export class Page extends News {
  status: Status | undefined;
  /** Every frame so far. */
  text = '';
  readonly #roots = new Set<Run>();
  readonly #mirrors = new Map<number, Mirror>();
  readonly #answers = new Map<number, Answer>();
  readonly #socket: WebSocket;
  #lastId = 0;

  constructor(viewer: Viewer) {
    super();
    this.#socket = openSocket(viewer.socket('/page')).on('message', (data) => {
      this.text += String(data);
      this.#hear(JSON.parse(String(data)));
      this.announce();
    });
  }

  get runs(): Run[] {
    return [...this.#roots];
  }

  run(name: string): Promise<Run> {
    return this.until(() => this.runs.find((run) => run.name === name));
  }

  /** Resolves once the machine of that name is in a state. */
  sees(name: string, state: string): Promise<Run> {
    return this.until(() =>
      this.runs.find((run) => run.name === name && run.position.active.includes(state)),
    );
  }

  async ask(request: Request): Promise<Answer> {
    await this.until(() => this.status);
    const id = ++this.#lastId;
    this.#socket.send(JSON.stringify({ id, request }));
    return this.until(() => this.#answers.get(id));
  }

  close(): void {
    this.#socket.close();
  }

  #hear(frame: ServerFrame): void {
    if (frame.type === 'status') return void (this.status = frame.status);
    if (frame.type === 'answer') return void this.#answers.set(frame.id, frame.answer);
    const { source } = frame;
    const mirror = this.#mirrors.get(source) ?? new Mirror(this.#roots, 1000);
    this.#mirrors.set(source, mirror);
    mirror.connection = {
      flush() {},
      close() {},
      perform: (command) => this.ask({ type: 'command', source, command }),
    };
    if (frame.type === 'gone') mirror.forgetAll();
    else for (const update of frame.updates) mirror.apply(update);
  }
}

export const titlesOf = (run: Run): string[] => run.history.items.map(({ title }) => title);
