import { activityView } from './activity-view.js';
import { ChartView } from './chart-view.js';
import { detailsView } from './details-view.js';
import { machineList } from './machine-list.js';
import { type Panes, panesView } from './panes.js';
import type { Choices } from './preferences.js';
import { sendForm } from './send-form.js';
import { Sender } from './sender.js';
import { stepOverlay } from './step-overlay.js';
import type { Store, View } from './store.js';
import { timelineView } from './timeline-view.js';

/** All the panes, as one view. `signal` ends what they have under way. */
export function createViews(store: Store, choices: Choices, signal: AbortSignal): View {
  const sender = new Sender(store);
  const views: Record<keyof Panes, View> = {
    machines: machineList(store),
    activities: activityView(store),
    chart: new ChartView(store, stepOverlay(store, sender), signal),
    send: sendForm(store, sender),
    timeline: timelineView(store),
    details: detailsView(store),
  };
  const elements = Object.entries(views).map(([name, view]) => [name, view.element]);
  const panes = panesView(Object.fromEntries(elements), choices);
  return {
    element: panes.element,
    render() {
      for (const view of [panes, ...Object.values(views)]) view.render();
    },
  };
}
