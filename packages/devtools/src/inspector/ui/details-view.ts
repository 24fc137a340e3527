import { descriptionsOf } from '../../layout/chart.js';
import { canBeDriven, type Entry, obstacleTo, type Run } from '../model/run.js';
import { openValue, type Value } from '../protocol/held.js';
import { button, changeDetector, type Child, fill, h, setText } from './dom.js';
import {
  drawAsked,
  drawChanges,
  drawConsequences,
  drawError,
  drawSummary,
  originText,
  section,
} from './explanation-view.js';
import { iconButton } from './icons.js';
import type { Store, View } from './store.js';
import type { Editing } from './value-editor.js';
import { ValueTree } from './value-tree.js';
import { troubleIn } from './verdicts.js';
import { durationText, namesText, short, timeText } from './words.js';

const TRAVEL_WARNING =
  'Going back restarts tasks and effects, so their requests are made again. Nothing outside the machine is undone.';

function warningFor({ number, landing }: Entry): string {
  const last = landing!.last;
  return TRAVEL_WARNING + (last === number ? '' : ` It lands after #${last}, which this set off.`);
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
  const { message, duration, handledBy, why } = entry;
  const facts = {
    at: timeText(entry.time) + (duration === undefined ? '' : `, took ${durationText(duration)}`),
    from: originText(why),
    by: short(handledBy ?? ''),
    exited: namesText(entry.exited),
    entered: namesText(entry.entered),
  };
  const terms = Object.entries(facts).flatMap(([term, text]) =>
    text ? [h('dt', {}, term), h('dd', {}, text)] : [],
  );
  const descriptions = descriptionsIn(entry).map((text) => h('p', 'description', text));
  const valueSection = (title: string, value: Value | undefined, root: string): Child =>
    value !== undefined && section(title, values.entriesOf(openValue(value).value, [root]));
  return [
    drawSummary(entry),
    drawError(entry, values),
    drawChanges('Rolled back', why?.rolledBack),
    drawAsked(entry),
    ...drawConsequences(why),
    drawChanges('Changes', entry.diff),
    valueSection('Result', why?.task?.output, 'output'),
    valueSection('Message', message, 'message'),
    section('Step', h('dl', {}, ...terms)),
    descriptions.length > 0 && section('Descriptions', ...descriptions),
    valueSection('Data', entry.data, 'data'),
  ];
}

const editingOf = (store: Store, run: Run): Editing => ({
  async save([, ...path], read) {
    await store.attempt(async () => {
      const { outcome } = await run.perform({ type: 'edit', path, value: read() });
      if (outcome === 'failed')
        throw new Error('The step failed. Its row in the timeline says why.');
    }, 'Not changed');
    return !store.problem;
  },
});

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
  const body = h('div', { class: 'scroll', tabindex: 0, role: 'group' }, content, warning);
  body.setAttribute('aria-label', 'Details');
  const element = h('div', 'pane details', h('div', 'heading', title, badge, travel, close), body);

  const hasChanged = changeDetector();
  const hasOtherSubject = changeDetector();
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
      const trouble = entry && troubleIn(entry);
      setText(badge, trouble ?? '');
      badge.className = `badge ${trouble ?? ''}`;
      setText(warning, obstacle ?? (entry ? warningFor(entry) : ''));
      badge.hidden = close.hidden = warning.hidden = !entry;
      travel.hidden = !entry || !!obstacle;

      // Redrawing between the two halves of a click would lose it.
      if (content.querySelector('button:active')) return;
      const data = run?.position.data;
      const isEditable = !entry && canBeDriven(run, 'edit');
      const isOther = hasOtherSubject(entry ?? run);
      // What is being typed stays, however the data changes meanwhile.
      if (!isOther && content.querySelector('.editor')) return;
      if (!hasChanged(entry ?? run, entry ?? data, isEditable)) return;
      if (isOther) body.scrollTop = 0;
      values.editing = isEditable ? editingOf(store, run!) : undefined;
      const { value, hides } = openValue(entry?.data ?? data ?? null);
      values.hides = hides;
      if (entry) redraw(drawEntry(entry, values));
      else redraw([run && values.entriesOf(value, ['data'], 1)]);
    },
  };
}
