import type { Message } from '@treestate/core';
import { delayText } from '../graph/index.js';
import {
  type Change,
  clip,
  inspect,
  listText,
  nameText,
  pathText,
  preview,
  quote,
  type Redactor,
} from '../values/index.js';
import type { Entry } from './entry.js';

export type Tone = 'plain' | 'faint' | 'strong' | 'good' | 'warn' | 'error' | 'move';

/** A stretch of a line in one colour. Its text is printable. */
export type Span = readonly [tone: Tone, text: string];

const STATUS_TONES = { debug: 'faint', info: 'good', warn: 'warn', error: 'error' } as const;

export function textLine(entry: Entry, hides: Redactor | undefined): Span[] {
  const { event, status, message, data, failure, duration } = entry;
  const spans: Span[] = [['faint', `[${entry.machine}]`]];
  const add = (tone: Tone, text: string | undefined, gap = '  '): void => {
    if (text) spans.push([tone, gap + text]);
  };

  if (event === 'step') {
    add('strong', short(message!.type), ' ');
    add('plain', payloadText(message!, hides), ' ');
    add(STATUS_TONES[entry.level], status);
  } else {
    add('strong', event, ' ');
    if (message) add('plain', short(entry.timer ?? message.type), ' ');
    if (entry.task) add('plain', quote(clip(entry.task, 60)), ' ');
    add(STATUS_TONES[entry.level], status, ' ');
    if (entry.delay !== undefined) add('plain', `for ${delayText(Math.round(entry.delay))}`, ' ');
  }

  if (entry.entered)
    add('move', `${namesText(entry.exited!)} → ${namesText(entry.entered)}`.trim());
  else add('plain', `in ${namesText(entry.active ?? [entry.state!])}`, ' ');

  add('warn', whyText(entry));
  if (data) {
    const changes = data.changes.map((change) => changeText(change, hides));
    add('plain', [...changes, ...(data.more ? ['…'] : [])].join(', '));
  }
  if (failure) add('error', preview(failure.error, { path: ['error'], hides, length: 200 }));
  if (duration !== undefined) add('faint', `${duration.toFixed(duration < 10 ? 1 : 0)}ms`);
  return spans;
}

const short = (name: string): string => nameText(clip(name, 60));
const namesText = (names: readonly string[]): string => listText(names.map(short), 6);

function whyText({ refusedBy = [], handledIn, suggestion, active }: Entry): string | undefined {
  if (suggestion !== undefined) return `did you mean ${short(suggestion)}?`;
  if (handledIn) return `would be handled in ${namesText(handledIn)}`;
  // The line names the active leaves already.
  if (refusedBy.every(({ state, guard }) => !guard && active?.includes(state))) return undefined;
  const refusals = refusedBy.map(({ state, guard }) =>
    guard ? `${short(guard)} in ${short(state)}` : short(state),
  );
  return `by ${listText([...new Set(refusals)], 6)}`;
}

/** The machine's own messages carry nothing that the rest of the line does not say. */
function payloadText(message: Message, hides: Redactor | undefined): string | undefined {
  if (message.type.startsWith('$')) return undefined;
  const path = ['message'];
  const { kind, text, entries } = inspect(message, { path, hides });
  if (kind === 'opaque') return text;
  const fields = entries(0, 1000).filter(([key]) => key !== 'type');
  return fields.length ? preview(Object.fromEntries(fields), { path, hides }) : undefined;
}

function changeText({ kind, path, before, after }: Change, hides: Redactor | undefined): string {
  const where = clip(pathText(path.length > 1 ? path.slice(1) : path), 80);
  const show = (value: unknown, length: number): string => preview(value, { path, hides, length });
  if (kind === 'added') return `+${where}: ${show(after, 80)}`;
  if (kind === 'removed') return `-${where}: ${show(before, 40)}`;
  return `${where}: ${show(before, 40)} → ${show(after, 40)}`;
}
