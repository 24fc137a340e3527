// What differs between Node, a browser, a worker and React Native. Node's modules are asked for at
// run time, so that no bundler meets an import of one.

interface Builtins {
  'node:net': typeof import('node:net');
  'node:timers': typeof import('node:timers');
}

interface Host {
  readonly process?: Partial<NodeJS.Process>;
  readonly location?: { readonly host: string };
  readonly navigator?: { readonly product?: string };
  readonly document?: unknown;
}

const host = globalThis as Host;

export const builtin = <Id extends keyof Builtins>(id: Id): Builtins[Id] | undefined =>
  host.process?.getBuiltinModule?.(id) as Builtins[Id] | undefined;

/** A timeout that does not keep the process alive. Returns what cancels it. */
export function later(ms: number, callback: () => void): () => void {
  const timers = builtin('node:timers');
  if (timers) {
    const timer = timers.setTimeout(callback, ms).unref();
    return () => timers.clearTimeout(timer);
  }
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}

/** Calls back as the process ends, where there is one. Returns what cancels that. */
export function atExit(callback: () => void): () => void {
  host.process?.on?.('exit', callback);
  return () => void host.process?.off?.('exit', callback);
}

/** What the viewer calls this app. */
export function appName(): string {
  const { process, location, navigator, document } = host;
  if (navigator?.product === 'ReactNative') return 'React Native';
  if (builtin('node:net')) {
    const script = process!.argv?.[1]?.split(/[\\/]/).pop();
    return `${script ?? 'Node'} (process ${process!.pid})`;
  }
  return `${location?.host || 'App'} (${document ? 'tab' : 'worker'})`;
}
