import type { ELK, ElkNode } from 'elkjs/lib/elk-api.js';

type ElkClass = new () => ELK;

/** The globals that ELK writes to. */
interface Host {
  ELK?: ElkClass;
  onmessage?: unknown;
}

const host = globalThis as Host;
let loading: Promise<ELK> | undefined;

/** ELK is a UMD script. With no bundler, a browser gets no export from it, but a global. */
async function importElk(): Promise<ElkClass> {
  const before = host.ELK;
  const module = await import('elkjs/lib/elk.bundled.js');
  const Elk = (module.default as unknown as ElkClass | undefined) ?? host.ELK;
  if (before) host.ELK = before;
  else delete host.ELK;
  if (!Elk) throw new Error('elkjs/lib/elk.bundled.js was loaded, but did not provide ELK.');
  return Elk;
}

/**
 * Where there is a `self` and no document, ELK takes itself for a worker and sets `onmessage`. That
 * would keep Bun running for ever, and take a real worker's messages from its own handler.
 */
function start(Elk: ElkClass): ELK {
  const { onmessage } = host;
  const elk = new Elk();
  if (host.onmessage !== onmessage) host.onmessage = onmessage;
  return elk;
}

/** Runs ELK, which is large, so it is loaded on first use. Each run takes a turn of the event loop. */
export async function runElk(graph: ElkNode): Promise<ElkNode> {
  loading ??= importElk()
    .then(start)
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return (await loading).layout(graph);
}
