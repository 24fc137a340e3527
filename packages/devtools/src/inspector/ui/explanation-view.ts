import { type Change, pathText, preview, type Redactor } from '../../values/index.js';
import { edgesAt, type Entry } from '../model/run.js';
import type { Explanation, Question, Work } from '../protocol/explanation.js';
import { type Changes, openChanges, openValue } from '../protocol/held.js';
import { type Child, h } from './dom.js';
import type { ValueTree } from './value-tree.js';
import { isAutomatic, summaryOf, troubleIn } from './verdicts.js';
import { namesText, short } from './words.js';

/** Calls in these files are the engine's or a package's, and say little about the app. */
const LIBRARY =
  /node_modules|\bnode:|[\\/]core[\\/](dist|src)[\\/]|[\\/]devtools[\\/](dist|src)[\\/]|<anonymous>/;

export const section = (title: string, ...content: Child[]): HTMLElement =>
  h('section', { 'aria-label': title }, h('h3', {}, title), ...content);

export function drawSummary(entry: Entry): Child {
  const parts = summaryOf(entry).map((part) =>
    typeof part === 'string' ? part : h('code', {}, part[0]),
  );
  return parts.length > 0 && h('p', `meaning ${troubleIn(entry) ?? ''}`, ...parts);
}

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

export function drawChanges(title: string, given: Changes | undefined): Child {
  if (!given) return undefined;
  const { value, hides } = openChanges(given);
  const items = value.changes.map((change) => drawChange(change, hides));
  const more = value.more && h('p', 'empty', 'There are more changes than these.');
  return items.length > 0 && section(title, h('ul', 'values', ...items), more);
}

/** A call as its function's name and its file's, with the whole address on hover. */
function drawFrame(frame: string): HTMLElement {
  const [, name = '', place = frame] =
    /^(.*?) \((.*)\)$/.exec(frame) ?? /^([^@/]*)@(.*)$/.exec(frame) ?? [];
  const file = place.replace(/\?[^:]*/, '').replace(/^.*[\\/]/, '');
  return h(
    'li',
    { class: 'call', title: frame },
    name && h('strong', {}, `${name} `),
    h('span', 'key', file),
  );
}

export function drawError({ error, why }: Entry, values: ValueTree): Child {
  if (error === undefined) return undefined;
  const stack = why?.stack ?? [];
  const own = stack.filter((frame) => !LIBRARY.test(frame));
  const listOf = (frames: readonly string[]) =>
    h('ul', { class: 'calls' }, ...frames.map(drawFrame));
  return section(
    'Error',
    h('ul', 'values thrown', values.item('error', openValue(error).value, ['error'], 1)),
    own.length > 0 && listOf(own),
    own.length < stack.length &&
      h('details', {}, h('summary', {}, `The whole stack (${stack.length})`), listOf(stack)),
  );
}

const VERDICT_WORDS: Record<Question['verdict'], [mark: string, word: string]> = {
  taken: ['✓', 'taken'],
  refused: ['✕', 'refused'],
  declined: ['–', 'declined'],
  deferred: ['…', 'deferred'],
  lost: ['–', 'lost to an earlier move'],
  threw: ['!', 'threw'],
};

function drawQuestion(question: Question, entry: Entry): HTMLElement {
  const { state, trigger, guard, verdict, edges } = question;
  const arrows = edgesAt(entry.run, edges).filter(
    (edge) => verdict !== 'taken' || entry.taken.includes(edge),
  );
  const [mark, word] = VERDICT_WORDS[verdict];
  const isRoutine = isAutomatic(question, entry) && verdict !== 'taken' && verdict !== 'threw';
  return h(
    'li',
    `line ${isRoutine ? 'routine' : verdict}`,
    h('span', { class: 'mark', 'aria-hidden': 'true' }, mark),
    h(
      'span',
      'what',
      h('strong', {}, short(state)),
      ` ${trigger === 'machine' ? 'nested machine' : short(trigger)}`,
      guard !== undefined && h('span', 'guard', ` [${short(guard) || '…'}]`),
      arrows.length > 0 && h('span', 'key', ` →\u00a0${namesText(arrows.map(({ to }) => to))}`),
    ),
    h('span', 'verdict', ` ${word}`),
  );
}

export function drawAsked(entry: Entry): Child {
  const items = entry.why?.asked?.map((question) => drawQuestion(question, entry));
  return items && section('Asked', h('ul', {}, ...items));
}

const ENDINGS = { task: 'aborted', effect: 'released', timer: 'cancelled', machine: 'stopped' };

function drawWork(
  { kind, state, label, machine }: Work,
  change: string,
  mark: string,
): HTMLElement {
  return h(
    'li',
    `line ${change}`,
    h('span', { class: 'mark', 'aria-hidden': 'true' }, mark),
    h(
      'span',
      'what',
      label !== kind && `${kind} `,
      h('strong', {}, short(label)),
      h('span', 'key', ` in ${short(machine ? `${machine} › ${state}` : state)}`),
    ),
    h('span', 'verdict', ` ${change}`),
  );
}

export function drawConsequences({
  started = [],
  cancelled = [],
  sent,
}: Explanation = {}): Child[] {
  const isSameTimer = (a: Work) => (b: Work) =>
    a.kind === 'timer' && b.kind === 'timer' && a.state === b.state && a.label === b.label;
  const ended = cancelled
    .filter((work) => !started.some(isSameTimer(work)))
    .map((work) => drawWork(work, ENDINGS[work.kind], '■'));
  const begun = started.map((work) =>
    drawWork(work, cancelled.some(isSameTimer(work)) ? 'restarted' : 'started', '▶'),
  );
  const messages = sent?.map(({ kind, message, to }) => {
    const { value, hides } = openValue(message);
    return h(
      'li',
      'line sent',
      h('span', { class: 'mark', 'aria-hidden': 'true' }, '↗'),
      h('span', 'what', preview(value, { path: ['message'], hides, length: 120 })),
      h('span', 'verdict', to ? ` told ${short(to)}` : ` ${kind}`),
    );
  });
  return [
    ended.length > 0 && section('Cancelled', h('ul', {}, ...ended)),
    begun.length > 0 && section('Started', h('ul', {}, ...begun)),
    messages && section('Sent', h('ul', {}, ...messages)),
  ];
}

/** Where a step's message came from, if not from the app. */
export function originText({ origin, sender = '' }: Explanation = {}): string {
  if (origin === 'timer') return 'a timer';
  if (origin === 'within') return 'within the machine';
  if (origin === 'emitted') return `${short(sender)}, a nested machine`;
  if (origin === 'told') return `${short(sender)}, its parent`;
  return origin ? `${short(sender)}, its parent, which forwarded it` : short(sender);
}
