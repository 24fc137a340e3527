import { canBeDriven, edgesAt, type Entry, type Run } from '../model/run.js';
import type { Spot } from '../protocol/explanation.js';
import type { ChartOverlay, ChartTarget, Mark, MarkKind } from './chart-marks.js';
import { offersOf, type Sender } from './sender.js';
import type { Store } from './store.js';
import { isAutomatic } from './verdicts.js';

/** The last entry of a run that moved it, or that put it somewhere with no move. */
const lastMoveOf = (run: Run): Entry | undefined =>
  run.history.items.findLast(
    (entry) =>
      entry.run === run &&
      (entry.entered.length || ['started', 'restored'].includes(entry.outcome)),
  );

const targetsOf = (run: Run, { state, edges, note }: Spot): ChartTarget[] => [
  ...edgesAt(run, edges).map((edge) => ({ edge })),
  ...(note === undefined ? [] : [{ state, note }]),
];

const marksOf = (targets: readonly ChartTarget[], kind: MarkKind): Mark[] =>
  targets.map((target) => ({ ...target, kind }));

const arrowsTaken = (entry: Entry): Mark[] => entry.taken.map((edge) => ({ kind: 'taken', edge }));

/** Who a step asked, who said no or threw, and what it took. */
function explain(entry: Entry): Mark[] {
  const { run, why: { asked = [], thrownBy } = {} } = entry;
  const answers = asked.flatMap((question): Mark[] => {
    const { state, verdict, note } = question;
    // An `always` that has nothing to do is asked at every step, and is no part of the answer.
    if (isAutomatic(question, entry) && verdict !== 'taken' && verdict !== 'threw') return [];
    if (verdict === 'refused' || verdict === 'threw') {
      const isOverruled = verdict === 'refused' && entry.outcome !== 'refused';
      return [
        { state, kind: isOverruled ? 'asked' : verdict },
        ...marksOf(targetsOf(run, question), verdict),
      ];
    }
    const moved = edgesAt(run, question.edges).some((edge) => entry.taken.includes(edge));
    const stayed = verdict === 'taken' && !moved && note !== undefined;
    return [{ state, kind: 'asked' }, ...(stayed ? marksOf([{ state, note }], 'taken') : [])];
  });
  const thrower = thrownBy ? marksOf([{ state: thrownBy.state }], 'threw') : [];
  return [...answers, ...thrower, ...arrowsTaken(entry)];
}

/** Explains the step on show. With none, it lights the last move and makes the arrows buttons. */
export function stepOverlay(store: Store, sender: Sender): ChartOverlay {
  const offersTo = (run: Run) => (canBeDriven(run, 'send') ? offersOf(run) : []);
  const timersOf = (run: Run) =>
    canBeDriven(run, 'fire') ? run.position.activities.filter(({ spot, id }) => spot && id) : [];

  const buttons = (run: Run): Mark[] => [
    ...offersTo(run).flatMap((offer) => {
      const { state, note, edges } = offer;
      const isOpen = sender.answersFor(run, offer.type)?.some(
        (each) =>
          each.verdict !== 'refused' &&
          (each.verdict === 'threw' ||
            (each.state === state &&
              // A handler that the builder has wrapped is asked along with the rest of its state's.
              ((each.note === undefined && !each.edges.length) ||
                (each.note === note && each.edges[0] === edges[0])))),
      );
      const targets = targetsOf(run, offer);
      return [
        ...marksOf(targets, 'sendable'),
        ...(isOpen === false ? marksOf(targets, 'greyed') : []),
      ];
    }),
    ...timersOf(run).flatMap(({ spot }) => marksOf(targetsOf(run, spot!), 'sendable')),
  ];

  return {
    marks(run, entry) {
      if (entry) return explain(entry);
      const move = lastMoveOf(run);
      // While recording is paused, the last move on record may be long past.
      const isCurrent = move && (!run.isLive || move.active === run.position.active);
      return [...buttons(run), ...(isCurrent ? arrowsTaken(move) : [])];
    },
    onClick(targets, run) {
      if (store.entry) return;
      for (const target of targets) {
        const isHit = (spot: Spot): boolean =>
          targetsOf(run, spot).some(
            ({ edge, state, note }) =>
              edge === target.edge && state === target.state && note === target.note,
          );
        const offer = offersTo(run).find(isHit);
        if (offer) return sender.offer(run, offer.type);
        const timer = timersOf(run).find(({ spot }) => isHit(spot!));
        if (timer) return store.fire(run, timer.id!);
      }
    },
  };
}
