import { listText } from '../../values/index.js';
import type { Entry } from '../model/run.js';
import type { Question, Work } from '../protocol/explanation.js';
import { short } from './words.js';

// What a step came to, in words: a badge if it is trouble, a few words for its row, and a sentence.

/** Parts of a sentence. A part in a list of its own is a name from the app. */
export type Sentence = readonly (string | readonly [string])[];

export const isAutomatic = ({ trigger }: Question, { title }: Entry): boolean =>
  trigger === 'always' || (trigger === 'onDone' && title !== '$done');

const isSystem = ({ title, why }: Entry): boolean =>
  title[0] === '$' || (why?.origin === 'timer' && /^(after|idle) /.test(title));

/** The word on a step's badge, if something went wrong. */
export function troubleIn(entry: Entry): string | undefined {
  const { outcome, error, why } = entry;
  if (outcome === 'failed' || outcome === 'dropped') return outcome;
  if (why?.isFatal) return 'error';
  if (error !== undefined && (outcome !== 'stopped' || entry.title.includes('failure')))
    return 'error';
  if (outcome !== 'refused' && outcome !== 'unhandled') return undefined;
  // The parent's own row says what became of a message that it offered here first.
  return why?.origin === 'forwarded' || isSystem(entry) ? undefined : outcome;
}

const refusalsIn = (entry: Entry): Question[] =>
  entry.why?.asked?.filter((each) => each.verdict === 'refused' && !isAutomatic(each, entry)) ?? [];

const abortedIn = ({ why }: Entry): Work[] =>
  why?.cancelled?.filter(({ kind }) => kind === 'task') ?? [];

/** A few words for the step's row. */
export function hintFor(entry: Entry): string {
  const { outcome, why = {} } = entry;
  if (why.task) return why.task.label;
  if (why.thrownBy) return `in ${why.thrownBy.state}`;
  if (outcome === 'deferred') return outcome;
  if (outcome === 'refused' || outcome === 'unhandled') {
    if (why.origin === 'forwarded') return 'passed to its parent';
    if (why.suggestion !== undefined) return `${why.suggestion}?`;
    if (why.handledIn?.length) return `only in ${listText(why.handledIn, 2)}`;
    if (why.handledIn && troubleIn(entry)) return 'no state knows it';
    const guards = refusalsIn(entry).flatMap(({ guard }) => guard || []);
    return guards.length ? `by ${listText(guards, 2)}` : troubleIn(entry) ? '' : outcome;
  }
  const aborted = abortedIn(entry).map(({ label }) => label);
  return aborted.length ? `aborts ${listText(aborted, 1)}` : '';
}

function names(all: readonly string[], joiner: string): Sentence {
  const shown = all.slice(0, 6);
  const rest = all.length - shown.length;
  return [
    ...shown.flatMap((name, i): Sentence => {
      const before = !i ? '' : i === all.length - 1 ? ` ${joiner} ` : ', ';
      return [before, [short(name)]];
    }),
    rest ? ` ${joiner} ${rest} more` : '',
  ];
}

function whyRefused(entry: Entry): Sentence {
  const refusals = refusalsIn(entry);
  if (!refusals.length) return ['No state took it, and a guard said no.'];
  return refusals.slice(0, 3).flatMap(({ state, guard, trigger }): Sentence => {
    if (trigger === 'machine') return ['The machine nested in ', [short(state)], ' refused it. '];
    const who: Sentence = guard
      ? ['The guard ', [short(guard)]]
      : [guard === '' ? 'A guard' : 'A handler'];
    return [...who, ' in ', [short(state)], ' said no. '];
  });
}

function whyUnhandled({ title, why = {} }: Entry): Sentence {
  const { suggestion, handledIn, asked = [] } = why;
  if (suggestion !== undefined)
    return ['No state knows this message. Did you mean ', [short(suggestion)], '?'];
  const decliners = asked.filter(
    ({ verdict, trigger }) => verdict === 'declined' && !/^(always|machine)$/.test(trigger),
  );
  const first: Sentence = decliners.length
    ? [
        'The handler in ',
        ...names(
          decliners.map(({ state }) => state),
          'and',
        ),
        ' declined it.',
      ]
    : ['No active state took it.'];
  if (handledIn?.length) return [...first, ' It is handled in ', ...names(handledIn, 'and'), '.'];
  const isKnownToNone = why.asked === undefined && why.origin === 'emitted' && title[0] !== '$';
  if (isKnownToNone) return ['A nested machine emitted it, and no state here listens for it.'];
  return handledIn ? ['No state knows this message.'] : first;
}

function whyEnded({ why = {} }: Entry): Sentence {
  const ending: Sentence = [' ended with the status ', ['error'], '.'];
  if (why.sender)
    return ['Its child ', [short(why.sender)], ' failed, and this actor too', ...ending];
  return [why.task ? 'The actor failed, and' : 'Something threw, and the actor', ...ending];
}

/** A handler that is a function has no field to go by, so it goes by what it handles. */
function callbackIn({ why = {} }: Entry): Sentence {
  const { state, callback } = why.thrownBy!;
  if (callback !== 'handle') return [[short(callback)]];
  const asked = why.asked?.find((each) => each.verdict === 'threw' && each.state === state);
  return asked ? ['The ', [short(asked.trigger)], ' handler'] : ['A handler'];
}

function whoThrew(entry: Entry): Sentence {
  const { why = {}, outcome, title } = entry;
  const { task, thrownBy, sender } = why;
  const ending = outcome === 'failed' && !task ? ', and the step was rolled back.' : '.';
  if (!thrownBy) {
    if (sender) return ['The nested machine ', [short(sender)], ' failed.'];
    return [
      title === '$error' && outcome !== 'failed' ? 'Something threw.' : `Something threw${ending}`,
    ];
  }
  const { state, callback } = thrownBy;
  if (callback !== 'task') return [...callbackIn(entry), ' in ', [short(state)], ` threw${ending}`];
  const label: Sentence = task && task.label !== 'task' ? [' ', [short(task.label)]] : [];
  const isLoose = outcome === 'failed';
  return [
    'The task',
    ...label,
    ' in ',
    [short(state)],
    isLoose ? ' failed, and no onError here takes its error.' : ' failed.',
  ];
}

/** The answer to "why?", if the step calls for one. */
export function summaryOf(entry: Entry): Sentence {
  const { outcome, why = {}, handledBy } = entry;
  const isPassedOn =
    why.origin === 'forwarded' && (outcome === 'refused' || outcome === 'unhandled');
  if (isPassedOn)
    return ['Its parent offered it here first. No state took it, so it went back to the parent.'];
  if (outcome === 'refused' && entry.error === undefined) return whyRefused(entry);
  if (outcome === 'unhandled' && entry.error === undefined) return whyUnhandled(entry);
  if (outcome === 'deferred') return ['Kept until the active states next change.'];
  if (outcome === 'dropped') return ['The machine ended or was restored before it was handled.'];
  if (why.isFatal) return whyEnded(entry);
  if (outcome === 'failed') return whoThrew(entry);
  if (entry.title === '$error') {
    return [
      ...whoThrew(entry),
      ...(handledBy ? [' ', [short(handledBy)] as const, ' took the error.'] : []),
    ];
  }
  const aborted = abortedIn(entry).map(({ label }) => label);
  if (!aborted.length) return [];
  return [`It aborted the task${aborted.length > 1 ? 's' : ''} `, ...names(aborted, 'and'), '.'];
}
