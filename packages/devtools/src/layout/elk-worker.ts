import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { runElk } from './elk.js';
import { mayStartWorker, rememberRefusal, trust } from './worker-policy.js';

/** Sends one of ELK's commands. Rejects if ELK fails at it, or the worker is gone. */
type Ask = (command: object) => Promise<ElkNode>;

interface Answer {
  readonly id: number;
  readonly data: ElkNode;
  readonly error?: unknown;
}

/** Returns what runs ELK in a worker or, where there can be none, on this thread. */
export function elkInWorker(signal: AbortSignal): (graph: ElkNode) => Promise<ElkNode> {
  let starting: Promise<Ask | undefined> | undefined;
  return async (graph) => {
    const ask = await (starting ??= start(signal).catch(() => undefined));
    const laidOut = await ask?.({ cmd: 'layout', graph }).catch(() => undefined);
    signal.throwIfAborted();
    return laidOut ?? runElk(graph);
  };
}

async function start(signal: AbortSignal): Promise<Ask | undefined> {
  if (!mayStartWorker()) return undefined;
  const { ELK_SCRIPT } = await import('./elk-script.js');
  if (!ELK_SCRIPT || signal.aborted) return undefined;
  const url = URL.createObjectURL(new Blob([ELK_SCRIPT], { type: 'text/javascript' }));
  try {
    const ask = connect(new Worker(trust(url), { name: 'Treestate layout' }), signal);
    await ask({ cmd: 'register', algorithms: ['layered'] });
    return ask;
  } catch {
    if (!signal.aborted) rememberRefusal();
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}

function connect(worker: Worker, signal: AbortSignal): Ask {
  const waiting = new Map<number, (answer?: Answer) => void>();
  let isGone = false;
  let asked = 0;
  const end = (): void => {
    isGone = true;
    worker.terminate();
    for (const settle of waiting.values()) settle();
  };
  signal.addEventListener('abort', end);
  worker.addEventListener('error', (event) => {
    // Otherwise it would reach the app's own error handlers.
    event.preventDefault();
    end();
  });
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) =>
    waiting.get(data.id)?.(data),
  );

  return async (command) => {
    const id = asked++;
    const answer = await new Promise<Answer | undefined>((settle) => {
      if (isGone) return settle(undefined);
      waiting.set(id, settle);
      worker.postMessage({ ...command, id });
    });
    waiting.delete(id);
    if (!answer || answer.error) throw new Error('The layout worker failed.');
    return answer.data;
  };
}
