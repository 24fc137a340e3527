// The script of the page that `treestate inspect` serves.
import { Panel } from '../../inspector/ui/panel.js';
import { Choices } from '../../inspector/ui/preferences.js';
import { Store } from '../../inspector/ui/store.js';
import { LIMIT, type Status } from '../wire/page-frames.js';
import { appsView } from './apps-view.js';
import { ServerLine } from './server-line.js';
import { Sidebar } from './sidebar.js';
import { simulationView } from './simulation-view.js';
import { SourceView } from './source-view.js';
import { Sources } from './sources.js';
import { showTrace, tracesView } from './traces-view.js';

const store = new Store(LIMIT);
const sources = new Sources(store, (source, command) =>
  line.ask({ type: 'command', source, command }),
);
/** Absent while the server cannot be reached. */
let status: Status | undefined;
let isFirstStatus = true;

const line: ServerLine = new ServerLine({
  opened: () => sources.removeAll(),
  heard(frame) {
    if (frame.type === 'updates') return sources.receive(frame);
    if (frame.type === 'gone') return sources.remove(frame.source);
    const hasReloaded = status?.simulation?.isLoading && !frame.status.simulation?.isLoading;
    ({ status } = frame);
    if (hasReloaded) source.refresh();
    if (isFirstStatus && status.traces.length && !status.simulation) showTrace(store, status, 0);
    isFirstStatus = false;
    store.changed();
  },
  closed() {
    status = undefined;
    store.changed();
  },
});

const source = new SourceView(line);
const sidebar = new Sidebar([source, simulationView(store, line), tracesView(store), appsView()]);
const panel = new Panel(store, new Choices(), [sidebar.toggle]);
panel.moveTo(document);
sidebar.placeBeside(panel.element);

store.onPickState = (run, state) => {
  source.show(run, state);
  sidebar.setOpen(true);
};
const renderPanel = store.onChange!;
store.onChange = () => {
  renderPanel();
  sidebar.requestRender(() => status);
};
