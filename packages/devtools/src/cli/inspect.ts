import { randomBytes } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { resolve } from 'node:path';
import { readTrace } from '../inspector/trace/read.js';
import { quote } from '../values/index.js';
import { hostnameOf, isLoopback } from '../viewer/server/gate.js';
import { Hub } from '../viewer/server/hub.js';
import { serve, type ServeOptions } from '../viewer/server/serve.js';
import type { Arguments } from './arguments.js';
import { findFiles } from './find/find-files.js';
import { say } from './print.js';
import { EXIT, type Report } from './report.js';
import { UsageError } from './source/usage-error.js';
import { Simulation } from './simulation.js';
import { isFile, wayTo } from './source/paths.js';
import { StateFinder } from './states/state-finder.js';

const DEFAULT_PORT = 7373;
const DEFAULT_HOST = '127.0.0.1';
/** An app tries again and again, so each reason for a refusal is given once, and only so many are. */
const MAX_REFUSALS = 20;

const isTrace = (target: string): boolean => /\.json$/i.test(target);

/** Serves the viewer until the command is stopped. Its one line of output is the address. */
export async function* inspect(given: Arguments): AsyncGenerator<Report> {
  const { host = DEFAULT_HOST, targets } = given;
  const [port, token] = [portOf(given), tokenOf()];
  checkHost(host);
  const traces = targets.filter(isTrace);
  for (const trace of traces) await checkTrace(trace);

  const modules = targets.filter((target) => !isTrace(target));
  // A target that is wrong from the start is a mistake, and not a save that is under way.
  if (modules.length) findFiles(modules);

  const finder = new StateFinder(() => simulation?.files ?? []);
  const hub: Hub = new Hub({
    traces: traces.map((trace) => wayTo(trace)),
    async answer(request) {
      if (request.type === 'locate') return { place: finder.locate(request.query) };
      if (request.type === 'open') return { place: await finder.open(request.query) };
      if (request.type === 'decide') simulation?.decide(request.decision);
      else await simulation?.restart();
      return {};
    },
  });
  const simulation = modules.length
    ? new Simulation(hub, { ...given, targets: modules })
    : undefined;
  const refusals = new Set<string>();
  const onRefusal = (reason: string): void => {
    if (refusals.has(reason) || refusals.size >= MAX_REFUSALS) return;
    refusals.add(reason);
    void say(`Refused a connection. ${reason}`);
  };
  const options = { host, token, traces: traces.map((trace) => resolve(trace)), onRefusal };
  const address = await listen(hub, options, port);

  yield { output: `${address}\n`, code: EXIT.ok };
  if (!isLoopback(hostnameOf(host))) {
    await say('Other computers can reach the viewer, unencrypted. Keep its address to yourself.');
  }
  await say('Open this address, and pass it to connectInspector. Press Ctrl+C to stop.');
  await simulation?.watch();
}

function portOf({ port }: Arguments): number | undefined {
  if (port === undefined) return undefined;
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new UsageError(`--port takes a number from 0 to 65535, not ${quote(port)}.`);
}

function checkHost(host: string): void {
  try {
    if (/^[\w.:-]+$/.test(host) && !/^[^:]*:[^:]*$/.test(host)) return void hostnameOf(host);
  } catch {
    // It is reported below.
  }
  throw new UsageError(`--host takes a host name or an IP address, not ${quote(host)}.`);
}

function tokenOf(): string {
  const token = process.env.TREESTATE_TOKEN || randomBytes(16).toString('hex');
  if (/^[\w-]{16,200}$/.test(token)) return token;
  throw new UsageError('TREESTATE_TOKEN must be 16 to 200 letters, digits, dashes or underscores.');
}

async function checkTrace(name: string): Promise<void> {
  if (!isFile(name)) throw new UsageError(`${name} does not exist, or is not a file.`);
  try {
    await readTrace(await openAsBlob(name));
  } catch (error) {
    throw new UsageError(`could not read ${name}. ${(error as Error).message}`);
  }
}

async function listen(
  hub: Hub,
  options: Omit<ServeOptions, 'port'>,
  port?: number,
): Promise<string> {
  try {
    return await serve(hub, { ...options, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    if (code === 'EADDRINUSE' && port === undefined) return listen(hub, options, 0);
    throw new UsageError(
      code === 'EADDRINUSE'
        ? `port ${port} is in use. Name another, or let --port 0 pick one.`
        : `could not listen on ${options.host}. ${(error as Error).message}`,
    );
  }
}
