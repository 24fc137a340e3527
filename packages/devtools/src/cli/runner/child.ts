// The process in which a project's modules run. `Runner` starts it.
import { setImmediate } from 'node:timers/promises';
import { explain } from '../load/explain.js';
import { Loader } from '../load/loader.js';
import { provideWebStorage } from '../load/stand-ins.js';
import { stampOf } from '../source/inputs.js';
import { type Definition, drawableOf, idIn, nestedIn, treesIn } from './exported-trees.js';
import { JOBS } from './jobs.js';
import type { ModuleSummary, Reply, Request, SimulationOrder } from './protocol.js';

const send: (reply: Reply, sent: () => void) => void = process.send!.bind(process);
const reply = (message: Reply): void => send(message, () => {});
const exit = process.exit.bind(process);
// A module that finds this would take the command for its process manager.
delete process.send;
provideWebStorage();

const inputs = new Set<string>();
const origins = new Map<Definition, { key: string; home: string }>();
const loader = new Loader((path) => {
  if (!inputs.has(path)) reply({ type: 'input', path, stamp: stampOf(path) });
  inputs.add(path);
}, noteOrigins);

function noteOrigins(home: string, exports: object): void {
  for (const { name, tree } of treesIn(exports)) {
    if (!origins.has(tree)) origins.set(tree, { key: JSON.stringify([home, name]), home });
  }
}

function summarize(path: string, exports: object): ModuleSummary {
  noteOrigins(path, exports);
  const trees = treesIn(exports).map(({ name, tree }) => {
    const nests = nestedIn(tree).flatMap((inner) => origins.get(inner)?.key ?? []);
    return { name, id: idIn(tree), ...origins.get(tree)!, nests };
  });
  return { exports: Object.keys(exports), trees };
}

async function answer(request: Request): Promise<unknown> {
  const exports = await loader.load(request.path);
  // Node reports a promise that the module left rejected only after this turn.
  await setImmediate();
  if (!('job' in request)) return summarize(request.path, exports);
  const exported = treesIn(exports).find(({ name }) => name === request.name);
  if (!exported) throw new Error(`The export ${request.name} is gone.`);
  return JOBS[request.job](drawableOf(exported.tree));
}

let simulation: Promise<(order: SimulationOrder) => void> | undefined;

function obey(order: SimulationOrder): void {
  simulation ??= import('./simulation-host.js').then(({ hostSimulation }) =>
    hostSimulation(
      (path) => loader.load(path),
      (news) => reply({ type: 'simulation', news }),
    ),
  );
  void simulation.then((carryOut) => carryOut(order));
}

process.on('message', (request: Request | { order: SimulationOrder }) => {
  if ('order' in request) return obey(request.order);
  // With the channel aside, a wait that nothing can end leaves Node with nothing to do.
  process.channel?.unref();
  void answer(request)
    .then(
      (value) => reply({ type: 'done', value }),
      (error: unknown) => reply({ type: 'failed', reason: explain(error) }),
    )
    .finally(() => process.channel?.ref());
});

process.once('beforeExit', () => {
  reply({ type: 'crashed', reason: 'It never finished loading: it awaits what never settles.' });
});

process.on('uncaughtException', (error) => {
  const reason = `an uncaught error: ${explain(error)}`;
  if (simulation)
    reply({ type: 'simulation', news: { type: 'failure', reason: `there was ${reason}` } });
  else reply({ type: 'crashed', reason: `It was stopped by ${reason}` });
});

// A module may have left a timer or a server running, which must not keep the process alive.
process.on('disconnect', () => {
  process.stdout.write('', () => process.stderr.write('', () => exit()));
});
