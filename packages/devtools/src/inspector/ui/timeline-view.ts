import { type Entry, isWithin, obstacleTo, type Run } from '../model/run.js';
import { mayHaveChanges } from '../protocol/held.js';
import { copyTestButton } from './copy-test.js';
import { changeDetector, h, onKeys, setText } from './dom.js';
import { iconButton } from './icons.js';
import type { Store, View } from './store.js';
import { hintFor, troubleIn } from './verdicts.js';
import { VirtualList } from './virtual-list.js';
import { durationText, innermost, namesText, short } from './words.js';

const searchTexts = new WeakMap<Entry, string>();

function searchTextOf(entry: Entry): string {
  if (!searchTexts.has(entry)) {
    const { title, handledBy = '', exited, entered, run } = entry;
    const words = [title, handledBy, run.name, entry.why?.task?.label ?? '', ...exited, ...entered];
    searchTexts.set(entry, words.join(' ').toLowerCase());
  }
  return searchTexts.get(entry)!;
}

/** Every word must be found, and none of those that begin with a minus. */
function matcherOf(query: string): (entry: Entry) => boolean {
  const words = query.toLowerCase().match(/-?[^\s-]\S*/g) ?? [];
  // An outcome is matched whole, or `handled` would find `unhandled` too.
  const has = (entry: Entry, word: string): boolean =>
    entry.outcome === word || troubleIn(entry) === word || searchTextOf(entry).includes(word);
  return (entry) =>
    words.every((word) => (word[0] === '-' ? !has(entry, word.slice(1)) : has(entry, word)));
}

function drawEntry(entry: Entry, shown: Run | undefined): HTMLElement {
  const { number, title, outcome, run, entered, active, duration } = entry;
  const arrived = ['started', 'restored'].includes(outcome) ? active : entered;
  const place = innermost(run, arrived).filter((name) => active.includes(name));
  const hasEdits = mayHaveChanges(entry.diff);
  const trouble = troubleIn(entry);
  return h(
    'div',
    `row step ${outcome}`,
    h('span', 'number', `${number}`),
    run !== shown && h('span', 'owner', short(run.name)),
    h('span', 'name', short(title)),
    h('span', 'aside', place.length ? `→ ${namesText(place)}` : hasEdits ? 'Δ data' : ''),
    trouble && h('span', `badge ${trouble}`, trouble),
    h('span', 'hint', short(hintFor(entry))),
    duration !== undefined && h('span', 'duration', durationText(duration)),
  );
}

/** The steps of the machine on show and of those nested in it, oldest first. */
export function timelineView(store: Store): View {
  let shown: Run | undefined;
  const list = new VirtualList<Entry>({
    label: 'Timeline',
    followsEnd: true,
    draw: (entry) => drawEntry(entry, shown),
    version: () => shown,
    onPick: (entry) => store.pickEntry(entry),
    onActivate: (entry) => obstacleTo(entry) ?? store.travelTo(entry),
  });
  onKeys(list.element, { Escape: () => store.pickEntry(undefined) });

  const filter = h('input', {
    type: 'search',
    class: 'field',
    placeholder: 'Filter, or -exclude',
    'aria-label': 'Filter steps',
    spellcheck: false,
  });
  filter.addEventListener('input', () => store.changed());
  const pause = iconButton('pause', 'Pause recording', () => {
    store.model.setPaused(!store.model.isPaused);
    store.changed();
  });
  const clear = iconButton('clear', 'Clear the timeline', () => {
    store.refresh();
    store.run?.history.clear();
    store.pickEntry(undefined);
  });
  const copy = copyTestButton(store);
  const count = h('span', 'count');
  const heading = h(
    'div',
    'heading',
    h('h2', {}, 'Timeline'),
    count,
    filter,
    copy.element,
    pause,
    clear,
  );

  const hasNewItems = changeDetector();
  const hasNewFocus = changeDetector();
  let entries: readonly Entry[] = [];
  return {
    element: h('div', 'pane timeline', heading, list.element),
    render() {
      const { run, entry, trace, model } = store;
      const all = run?.history.items;
      shown = run;
      if (hasNewItems(run, all, filter.value)) {
        const matches = matcherOf(filter.value);
        const own = all?.filter((each) => isWithin(each.run, run!)) ?? [];
        entries = own.filter(matches);
        const total = `${run?.history.dropped ? 'last ' : ''}${own.length}`;
        setText(count, entries.length < own.length ? `${entries.length} of ${total}` : total);
      }
      if (hasNewFocus(run, entry, filter.value) && !entry) list.followEnd();
      list.show(entries, entry);
      copy.render();
      pause.hidden = clear.hidden = !!trace;
      pause.setAttribute('aria-pressed', `${model.isPaused}`);
    },
  };
}
