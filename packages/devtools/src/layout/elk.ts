import type { ELK, ElkNode } from 'elkjs/lib/elk-api.js';

let loading: Promise<ELK> | undefined;

async function load(): Promise<ELK> {
  const module = await import('elkjs/lib/elk.bundled.js');
  // A CommonJS module whose declarations say otherwise.
  const Elk = module.default as unknown as new () => ELK;
  return new Elk();
}

/** Runs ELK, which is large, so it is loaded on first use. Each run takes a turn of the event loop. */
export async function runElk(graph: ElkNode): Promise<ElkNode> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return (await loading).layout(graph);
}
