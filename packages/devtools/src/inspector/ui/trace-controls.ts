import { clip, printable } from '../../values/index.js';
import { button, h, setText } from './dom.js';
import { icon, iconButton } from './icons.js';
import type { Store, View } from './store.js';

/** A browser may read a download's address some time after the click. */
const DOWNLOAD_GRACE = 60_000;

export function download(text: string, name: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
}

/** Export and Import. A file can also be dropped on `dropZone`. */
export function traceButtons(store: Store, dropZone: HTMLElement): HTMLElement[] {
  const open = (file: File | undefined): void => {
    if (file) void store.attempt(() => store.importTrace(file), file.name);
  };
  const picker = h('input', { type: 'file', accept: '.json,application/json', hidden: '' });
  picker.addEventListener('change', () => {
    open(picker.files?.[0]);
    // Otherwise choosing the same file again would not count as a change.
    picker.value = '';
  });
  for (const type of ['dragover', 'drop'] as const) {
    dropZone.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === 'drop') open(event.dataTransfer.files[0]);
    });
  }

  const save = (): void =>
    void store.attempt(async () => {
      const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
      download(await store.exportTrace(), `treestate-trace-${stamp}.json`, 'application/json');
    });
  const exporter = button('Export', save, 'tool worded');
  const importer = button('Import', () => picker.click(), 'tool worded');
  exporter.title = 'Export a trace';
  importer.title = 'Import a trace';
  exporter.prepend(icon('export'));
  importer.prepend(icon('import'));
  return [exporter, importer, picker];
}

/** The strips under the title bar: that a trace is on show, and what went wrong. */
export function notices(store: Store): View {
  const name = h('span');
  const back = button('Back to the app', () => store.closeTrace());
  const trace = h('div', { class: 'notice', role: 'status' }, name, back);
  const words = h('span');
  const dismiss = iconButton('close', 'Dismiss', () => {
    store.problem = undefined;
    store.changed();
  });
  const problem = h('div', { class: 'notice problem', role: 'alert' }, words, dismiss);
  trace.hidden = problem.hidden = true;
  return {
    element: h('div', {}, trace, problem),
    render() {
      trace.hidden = !store.trace;
      problem.hidden = !store.problem;
      setText(name, store.trace ? `Reading ${printable(clip(store.trace.name, 100))}` : '');
      setText(words, printable(clip(store.problem ?? '', 500)));
    },
  };
}
