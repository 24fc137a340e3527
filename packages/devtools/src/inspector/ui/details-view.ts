import { descriptionsOf } from '../../layout/chart.js';
import { type Change, pathText, preview, type Redactor } from '../../values/index.js';
import { type Entry, obstacleTo } from '../model/run.js';
import { openChanges, openValue } from '../protocol/held.js';
import { button, changeDetector, type Child, fill, h, setText } from './dom.js';
import { iconButton } from './icons.js';
import type { Store, View } from './store.js';
import { ValueTree } from './value-tree.js';
import { durationText, namesText, short, timeText } from './words.js';

const TRAVEL_WARNING =
  'Going back restarts tasks and effects, so their requests are made again. Nothing outside the machine is undone.';

const MEANINGS: Partial<Record<Entry['outcome'], string>> = {
  refused: 'No state took it, and a guard said no.',
  unhandled: 'No active state took it.',
  deferred: 'Kept until the active states next change.',
  failed: 'Something threw, and the step was rolled back.',
  dropped: 'The machine ended or was restored before it was handled.',
};

function warningFor({ number, landing }: Entry): string {
  const last = landing!.last;
  return TRAVEL_WARNING + (last === number ? '' : ` It lands after #${last}, which this set off.`);
}

const section = (title: string, ...content: Child[]): HTMLElement =>
  h('section', { 'aria-label': title }, h('h3', {}, title), ...content);

function drawChange({ kind, path, before, after }: Change, hides?: Redactor): HTMLElement {
  const show = (value: unknown): string => preview(value, { path, hides, length: 120 });
  return h(
    'li',
    `value change ${kind}`,
    h('span', 'key', `${pathText(path.slice(1)) || 'data'}: `),
    kind !== 'added' && h('del', {}, show(before)),
    kind === 'changed' && ' → ',
    kind !== 'removed' && h('ins', {}, show(after)),
  );
}

/** What the tree says of the moves that a step made, and of the states that it entered. */
function descriptionsIn({ run, taken, entered }: Entry): string[] {
  const isEntered = new Set(entered);
  const states = run.diagram.chart.states.filter(({ name }) => isEntered.has(name));
  return [
    ...descriptionsOf(taken),
    ...states.flatMap(({ title, description }) => (description ? `${title}: ${description}` : [])),
  ];
}

function drawEntry(entry: Entry, values: ValueTree): Child[] {
  const { outcome, error, message, duration, handledBy } = entry;
  const { value, hides } = openChanges(entry.diff);
  const { changes, more } = value;
  const facts = {
    at: timeText(entry.time) + (duration === undefined ? '' : `, took ${durationText(duration)}`),
    by: short(handledBy ?? ''),
    exited: namesText(entry.exited),
    entered: namesText(entry.entered),
  };
  const terms = Object.entries(facts).flatMap(([term, text]) =>
    text ? [h('dt', {}, term), h('dd', {}, text)] : [],
  );
  const descriptions = descriptionsIn(entry).map((text) => h('p', 'description', text));
  return [
    MEANINGS[outcome] && h('p', 'meaning', MEANINGS[outcome]),
    error !== undefined &&
      section(
        'Error',
        h('ul', 'values', values.item('error', openValue(error).value, ['error'], 1)),
      ),
    changes.length > 0 &&
      section(
        'Changes',
        h('ul', 'values', ...changes.map((change) => drawChange(change, hides))),
        more && h('p', 'empty', 'There are more changes than these.'),
      ),
    message !== undefined &&
      section('Message', values.entriesOf(openValue(message).value, ['message'])),
    section('Step', h('dl', {}, ...terms)),
    descriptions.length > 0 && section('Descriptions', ...descriptions),
    section('Data', values.entriesOf(openValue(entry.data).value, ['data'])),
  ];
}

/** The step that the reader picked, with the way back to it, or else the machine's data as it is. */
export function detailsView(store: Store): View {
  const values = new ValueTree();
  const title = h('h2');
  const badge = h('span');
  const travel = button('Go back here', () => store.travelTo(store.entry!), 'button primary');
  const close = iconButton('close', 'Close this step', () => store.pickEntry(undefined));
  const warning = h('p', { class: 'warning', id: 'travel-warning' });
  travel.setAttribute('aria-describedby', warning.id);
  const content = h('div');
  const body = h('div', { class: 'scroll', tabindex: 0, role: 'group' }, warning, content);
  body.setAttribute('aria-label', 'Details');
  const element = h('div', 'pane details', h('div', 'heading', title, badge, travel, close), body);

  const hasChanged = changeDetector();
  const redraw = (children: Child[]): void => {
    const { activeElement } = element.getRootNode() as ShadowRoot;
    const key = (activeElement as HTMLElement | null)?.dataset.key;
    fill(content, ...children);
    if (!key) return;
    const again = [...content.querySelectorAll('button')].find((each) => each.dataset.key === key);
    (again ?? body).focus({ preventScroll: true });
  };

  return {
    element,
    render() {
      const { run, entry } = store;
      const obstacle = entry && obstacleTo(entry);
      // A button that is about to go hands the keyboard's place to the pane.
      if (!entry && element.querySelector('.heading :focus')) body.focus();
      setText(title, entry ? `#${entry.number} ${short(entry.title)}` : 'Data');
      title.className = entry ? 'name' : '';
      setText(badge, entry?.outcome ?? '');
      badge.className = `badge ${entry?.outcome ?? ''}`;
      setText(warning, obstacle ?? (entry ? warningFor(entry) : ''));
      badge.hidden = close.hidden = warning.hidden = !entry;
      travel.hidden = !entry || !!obstacle;

      // Redrawing between the two halves of a click would lose it.
      if (content.querySelector('button:active')) return;
      const data = run?.position.data;
      if (!hasChanged(entry ?? run, entry ?? data)) return;
      const { value, hides } = openValue(entry?.data ?? data ?? null);
      values.hides = hides;
      if (entry) redraw(drawEntry(entry, values));
      else redraw([run && values.entriesOf(value, ['data'], 1)]);
    },
  };
}
