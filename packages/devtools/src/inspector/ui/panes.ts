import { changeDetector, h, keepingPlace } from './dom.js';
import type { Choices } from './preferences.js';
import { split, type SplitOptions } from './split.js';
import type { View } from './store.js';
import { tabs } from './tabs.js';

export type Panes = Record<
  'machines' | 'activities' | 'chart' | 'send' | 'timeline' | 'details',
  HTMLElement
>;

/** A ribbon is a wide panel with so little height that every pane needs all of it. */
type Shape = 'small' | 'tall' | 'square' | 'wide' | 'ribbon';

function shapeOf(width: number, height: number): Shape {
  if (width >= 1560 && height < 560) return 'ribbon';
  if (width >= 860 && width >= height * 1.4) return 'wide';
  if (width < 500 || height < 400) return 'small';
  return width < 760 ? 'tall' : 'square';
}

function arrange(shape: Shape, panes: Panes, choices: Choices): HTMLElement {
  const { machines, activities, timeline, details } = panes;
  const splitter =
    (direction: SplitOptions['direction']) =>
    (label: string, share: number, ...halves: [HTMLElement, HTMLElement]): HTMLElement =>
      split({ id: `${shape} ${label}`, label, direction, share }, halves, choices);
  const [row, column] = [splitter('row'), splitter('column')];
  const chart = h('div', 'stack', panes.chart, panes.send);
  const lists = (): HTMLElement => column('the machines', 0.5, machines, activities);
  const steps = (along: typeof row): HTMLElement => along('the timeline', 0.46, timeline, details);

  switch (shape) {
    case 'small':
      return tabs({ Chart: chart, Steps: steps(column), Machines: lists() });
    case 'tall': {
      const left = column('the machines', 0.3, machines, timeline);
      const right = column('the details', 0.74, details, activities);
      return column('the chart', 0.58, chart, row('the lists', 0.48, left, right));
    }
    case 'square':
      return column('the chart', 0.6, chart, row('the lists', 0.23, lists(), steps(row)));
    case 'wide':
      return row('the lists', 0.14, lists(), row('the chart', 0.66, chart, steps(column)));
    case 'ribbon':
      return row('the lists', 0.12, lists(), row('the chart', 0.56, chart, steps(row)));
  }
}

/** Shares the panel's room out among the panes, in a way that suits its shape. */
export function panesView(panes: Panes, choices: Choices): View {
  const element = h('div', 'panes');
  const hasNewShape = changeDetector();
  return {
    element,
    render() {
      const shape = shapeOf(element.clientWidth, element.clientHeight);
      if (!hasNewShape(shape)) return;
      keepingPlace(element, () => element.replaceChildren(arrange(shape, panes, choices)));
    },
  };
}
