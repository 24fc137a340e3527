import { canBeDriven, msOf, type Run } from '../model/run.js';
import type { Activity } from '../protocol/updates.js';
import { changeDetector, fill, h, setText } from './dom.js';
import { icon, iconButton } from './icons.js';
import type { Store, View } from './store.js';
import { secondsText, short } from './words.js';

const MAX_ROWS = 50;

type Item = Activity & { readonly run: Run; readonly where: string; readonly ms?: number };

/** The first activities of a machine and of those nested in it: at least `MAX_ROWS + 1`, if it has them. */
function collect(run: Run, prefix: string, items: Item[]): Item[] {
  for (const each of run.position.activities.slice(0, MAX_ROWS + 1)) {
    items.push({
      ...each,
      run,
      ms: msOf(each, run),
      where: each.kind === 'handler' ? run.name : prefix + each.state,
    });
  }
  for (const child of run.children.values()) {
    if (items.length > MAX_ROWS) break;
    collect(child, `${child.name} › `, items);
  }
  return items;
}

/** The timers that are counting down and the tasks that are running, right now. */
export function activityView(store: Store): View {
  const list = h('ul', { class: 'scroll', tabindex: 0, 'aria-label': 'Timers and tasks' });
  const hasChanged = changeDetector();
  let clocks: HTMLElement[] = [];

  let items: Item[] = [];
  // A row outlasts its timer if that repeats or restarts, so the timer is looked up at the click.
  const fire = (i: number): void => store.fire(items[i]!.run, items[i]!.id!);
  const draw = ({ kind, label, where, id, run }: Item, i: number): HTMLElement =>
    h(
      'li',
      { class: `activity ${kind}`, title: short(`${label} in ${where}`) },
      icon(kind === 'timer' ? 'timer' : 'task'),
      h('span', 'name', short(label)),
      clocks[i],
      h('span', 'where', short(where)),
      id !== undefined &&
        canBeDriven(run, 'fire') &&
        iconButton('fire', `Fire ${short(label)} now`, () => fire(i)),
    );

  return {
    element: h('div', 'pane activities', h('h2', 'heading', 'Timers and tasks'), list),
    render() {
      const { run } = store;
      const all = run ? collect(run, '', []) : [];
      items = all.slice(0, MAX_ROWS);
      if (
        hasChanged(all.length, ...items.flatMap(({ kind, label, where }) => [kind, label, where]))
      ) {
        clocks = items.map(() => h('span', 'aside'));
        fill(
          list,
          ...items.map(draw),
          !all.length && h('li', 'empty', 'None running'),
          all.length > MAX_ROWS && h('li', 'empty', `Only the first ${MAX_ROWS} are listed`),
        );
      }
      items.forEach(({ kind, ms }, i) => {
        setText(
          clocks[i]!,
          ms === undefined ? '' : (kind === 'timer' ? 'in ' : '') + secondsText(ms),
        );
      });
    },
  };
}
