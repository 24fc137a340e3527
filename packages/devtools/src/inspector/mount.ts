import { type Machine, TreeStateError } from '@treestate/core';
import { createRedactor, type Redact } from '../values/index.js';
import { Recorder } from './record/recorder.js';
import { DEFAULT_LIMIT, keepSteps, watchSources } from './record/sources.js';
import { Dock } from './ui/dock.js';
import { DOCKS, THEMES } from './ui/preferences.js';
import { Store } from './ui/store.js';

/** `dock`, `open` and `theme` are how the panel first appears. It then remembers the reader's choice. */
export interface InspectorOptions {
  /** Default: `'bottom'`. */
  readonly dock?: 'bottom' | 'right' | 'left';
  /** With `false` it starts as a small button. Default: `true`. */
  readonly open?: boolean;
  /** Default: `'auto'`, which follows the system. */
  readonly theme?: 'auto' | 'light' | 'dark';
  /** Values to hide, in the panel and in exported traces. */
  readonly redact?: Redact;
  /** Steps to keep for each machine, those of its nested machines included. Default: 1,000. */
  readonly limit?: number;
}

/** A mounted inspector. */
export interface Inspector {
  open(): void;
  /** Collapses the panel to a button. Recording goes on. */
  close(): void;
  /** Lists a machine that started before the inspector was mounted. */
  watch(machine: Machine): void;
  /** The text of a trace file with what the panel lists now. */
  exportTrace(): Promise<string>;
  /** Shows a trace in place of the running machines. Rejects, and changes nothing, for a bad one. */
  importTrace(trace: string | Blob): Promise<void>;
  /** Removes the panel and stops recording. Harmless twice. */
  unmount(): void;
}

let mounted: { readonly recorder: Recorder; readonly inspector: Inspector } | undefined;

/**
 * Puts a panel in the page that shows every machine started from now on. A page has one: calling
 * this again, as hot reloading does, replaces it and keeps its running machines listed.
 *
 * @example
 * if (import.meta.env.DEV) mountInspector({ redact: ['password'] });
 */
export function mountInspector(options: InspectorOptions = {}): Inspector {
  if (typeof document === 'undefined') {
    const fix = "Call it in the browser only, such as in the app's client entry.";
    throw new TreeStateError('NO_DOCUMENT', `mountInspector needs a page. ${fix}`);
  }
  const { dock = 'bottom', open = true, theme = 'auto', limit = DEFAULT_LIMIT } = options;
  demand(DOCKS.includes(dock), `dock must be one of ${DOCKS.join(', ')}.`);
  demand(THEMES.includes(theme), `theme must be one of ${THEMES.join(', ')}.`);
  demand(Number.isInteger(limit) && limit > 0, 'limit must be a whole number above 0.');

  const hides = createRedactor(options.redact);
  const inherited = mounted?.recorder.machines ?? [];
  const stopKeeping = keepSteps(limit);
  mounted?.inspector.unmount();
  const recorder = new Recorder(limit);
  for (const machine of inherited) recorder.watch(machine);

  const store = new Store(limit);
  store.model.add(recorder, hides);
  const stopWatching = watchSources((source) => store.model.add(source, hides));

  const panel = new Dock(store, { dock, open, theme });
  const inspector: Inspector = {
    open: () => panel.setOpen(true),
    close: () => panel.setOpen(false),
    watch: (machine) => recorder.watch(machine),
    exportTrace: () => store.exportTrace(),
    importTrace: (trace) => store.importTrace(trace),
    unmount() {
      if (mounted?.inspector !== inspector) return;
      mounted = undefined;
      stopWatching();
      store.model.close();
      stopKeeping();
      recorder.stop();
      panel.remove();
    },
  };
  mounted = { recorder, inspector };
  return inspector;
}

function demand(holds: boolean, problem: string): void {
  if (!holds) throw new TreeStateError('BAD_OPTION', problem);
}
