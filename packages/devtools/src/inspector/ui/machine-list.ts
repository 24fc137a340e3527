import type { Run } from '../model/run.js';
import { h } from './dom.js';
import type { Store, View } from './store.js';
import { VirtualList } from './virtual-list.js';
import { innermost, namesText, short } from './words.js';

const INDENT = 12;

const depthOf = (run: Run): number => (run.parent ? depthOf(run.parent) + 1 : 0);

const hasEnded = ({ position }: Run): boolean => ['done', 'stopped'].includes(position.status);

function whereIs(run: Run): string {
  const { status, active } = run.position;
  return status === 'stopped' ? status : namesText(innermost(run, active));
}

function drawRun(run: Run): HTMLElement {
  const { status } = run.position;
  const title = `${short(run.name)}: ${status}`;
  const row = h(
    'div',
    { class: `row machine ${status}`, title, 'data-depth': depthOf(run) },
    h('span', 'lamp'),
    h('span', 'name', short(run.name)),
    h('span', 'aside', whereIs(run)),
  );
  row.style.paddingLeft = `${10 + depthOf(run) * INDENT}px`;
  return row;
}

/** The running machines, each followed by those nested in it, and then the ones that have ended. */
export function machineList(store: Store): View {
  const list = new VirtualList<Run>({
    label: 'Machines',
    draw: drawRun,
    version: (run) => run.position,
    onPick: (run) => store.pickRun(run),
  });
  return {
    element: h('div', 'pane machines', h('h2', 'heading', 'Machines'), list.element),
    render() {
      const { roots, run: picked } = store;
      const family = (run: Run): Run[] => {
        const children = [...run.children.values()].filter(
          (child) => child.isPresent || child === picked,
        );
        return [run, ...children.sort((a, b) => +hasEnded(a) - +hasEnded(b)).flatMap(family)];
      };
      const ordered = [
        ...roots.filter((run) => !hasEnded(run)),
        ...roots.filter(hasEnded).reverse(),
      ];
      list.show(ordered.flatMap(family), picked);
    },
  };
}
