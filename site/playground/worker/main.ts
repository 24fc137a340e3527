// Runs one program, and records its machines for the inspector in the frame.
import { createMachine, observeAll } from '@treestate/core';
import type {
  Connection,
  Source,
} from '../../../packages/devtools/dist/inspector/protocol/source.js';
import type { Update } from '../../../packages/devtools/dist/inspector/protocol/updates.js';
import { Recorder } from '../../../packages/devtools/dist/inspector/record/recorder.js';
import { watchSources } from '../../../packages/devtools/dist/inspector/record/sources.js';
import { type FromWorker, MAX_STEPS, type ToWorker } from '../messages.js';
import { importModule, startActor } from '../program/modules.js';
import { type Definition, Program } from '../program/program.js';
import { Output } from './output.js';

/** A loop that starts machines would fill the memory before the frame lost patience with it. */
const MAX_MACHINES = 2000;

const output = new Output();
const feeds: { readonly connection: Connection; readonly waiting: Update[] }[] = [];
let hasMachines = false;
let hasFinished = false;

function record(source: Source): void {
  const waiting: Update[] = [];
  const receive = (updates: readonly Update[]): void => {
    hasMachines ||= updates.some(({ type }) => type === 'run');
    for (const update of updates) waiting.push(update);
  };
  feeds.push({ connection: source.connect({ receive, changed() {} }), waiting });
}

function flush(): void {
  for (const { connection } of feeds) connection.flush();
}

/** Any dependency, at any depth, is a function whose promise never settles. */
const standIn: object = new Proxy(() => new Promise(() => {}), {
  get: (target, key) =>
    typeof key === 'symbol' || key === 'then' ? Reflect.get(target, key) : standIn,
});

function startForReader(definition: Definition | undefined): void {
  if (!definition) return output.print('note', 'Keep a tree in a constant to see its chart.');
  const deps = definition.tree ? ' Any deps that it calls never answer.' : '';
  output.print(
    'note',
    `The code starts no machine, so the playground starts ${definition.name}.${deps}`,
  );
  if (definition.tree) createMachine(definition.tree as never, { deps: standIn } as never).start();
  else startActor(definition.machine);
}

async function run(code: string): Promise<void> {
  try {
    const program = new Program(code);
    await program.run(importModule);
    flush();
    if (!hasMachines) startForReader(program.definitions.at(-1));
  } catch (error) {
    output.fail(error);
  }
  hasFinished = true;
}

async function answer(message: ToWorker): Promise<FromWorker | undefined> {
  if (message.type === 'run') return void run(message.code);
  if (message.type === 'command') {
    const reply = await feeds[message.source]?.connection.perform(message.command);
    return { type: 'reply', id: message.id, reply: JSON.stringify(reply ?? {}) };
  }
  flush();
  const updates = feeds.map(({ waiting }) => JSON.stringify(waiting.splice(0)));
  return { type: 'report', updates, isUnderWay: hasMachines || hasFinished, ...output.take() };
}

function limitMachines(port: MessagePort): void {
  let running = 0;
  observeAll(({ type }) => {
    if (type === 'stopped') running--;
    if (type !== 'started' || running++ !== MAX_MACHINES) return;
    const reason = `The program had over ${MAX_MACHINES} machines running, so it was stopped.`;
    port.postMessage({ type: 'overrun', reason } satisfies FromWorker);
  });
}

record(new Recorder(MAX_STEPS));
watchSources(record);
output.capture();

// The frame is reached through a port that the program never sees.
Object.assign(globalThis, { postMessage() {} });
addEventListener(
  'message',
  ({ ports: [port] }) => {
    port!.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
      const reply = await answer(data);
      if (reply) port!.postMessage(reply);
    };
    limitMachines(port!);
    port!.postMessage({ type: 'loaded' } satisfies FromWorker);
  },
  { once: true },
);
