type Channels = { readonly MessageChannel?: typeof MessageChannel };

interface Host extends Channels {
  readonly process?: { getBuiltinModule?(name: string): Channels | undefined };
}

/** Taken early, for a host with no channel, in case a test fakes the global later. */
const setRealTimeout = globalThis.setTimeout;

/** Jest's jsdom hides the global, but Node's own is still within reach. */
function findChannel(): typeof MessageChannel | undefined {
  const host = globalThis as Host;
  return (
    host.MessageChannel ?? host.process?.getBuiltinModule?.('node:worker_threads')?.MessageChannel
  );
}

/**
 * Resolves once every chain of promises has run as far as it can. A message takes no minimum delay,
 * and arrives even when a test runner has faked the global timers.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const Channel = findChannel();
    if (!Channel) return void setRealTimeout(resolve);
    const { port1, port2 } = new Channel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
