// The script of the page that `treestate inspect` serves.
import { Panel } from '../../inspector/ui/panel.js';
import { Choices } from '../../inspector/ui/preferences.js';
import { Store } from '../../inspector/ui/store.js';
import { LIMIT } from '../wire/page-frames.js';
import { ServerLine } from './server-line.js';
import { Sources } from './sources.js';

const store = new Store(LIMIT);
const sources = new Sources(store, (source, command) =>
  line.ask({ type: 'command', source, command }),
);
const line: ServerLine = new ServerLine({
  opened: () => sources.removeAll(),
  heard(frame) {
    if (frame.type === 'updates') sources.receive(frame.source, frame.updates);
    else if (frame.type === 'gone') sources.remove(frame.source);
  },
  closed() {},
});
new Panel(store, new Choices()).moveTo(document);
