import { button, changeDetector, fill, h } from '../../inspector/ui/dom.js';
import type { Store } from '../../inspector/ui/store.js';
import { short } from '../../inspector/ui/words.js';
import type { Status } from '../wire/page-frames.js';
import { type Section, section } from './section.js';

export function showTrace(store: Store, { traces }: Status, index: number): void {
  const name = traces[index]!;
  void store.attempt(async () => {
    const response = await fetch(`/traces/${index}${location.search}`);
    if (!response.ok) throw new Error(await response.text());
    await store.importTrace(new File([await response.blob()], name));
  }, name);
}

/** The trace files that the command was given. */
export function tracesView(store: Store): Section {
  const list = h('div', 'answers');
  const element = section('Traces', undefined, list);
  const hasChanged = changeDetector();
  element.hidden = true;
  return {
    element,
    render(status) {
      if (!status || !hasChanged(...status.traces)) return;
      element.hidden = !status.traces.length;
      fill(
        list,
        ...status.traces.map((name, i) => button(short(name), () => showTrace(store, status, i))),
      );
    },
  };
}
