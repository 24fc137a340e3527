import {
  type Message,
  nextDeadline,
  runDue,
  type TimerInfo,
  TreeStateError,
} from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flush } from '../support/harness.js';
import { InjectedError } from '../support/probe.js';
import { createRun, type Run, seeded, type Turn, turns } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { type TreeSpec, treeSpecs } from '../support/tree-specs.js';
import { invariants, withChildren } from './invariants.js';

type Happening =
  | { kind: 'turn'; turn: Turn }
  /** The computer sleeps or, if `ms` is negative, its clock is set back. */
  | { kind: 'jump'; ms: number }
  /** The machine is saved, and resumed `ms` later in another process. */
  | { kind: 'resume'; ms: number; passive: boolean }
  | { kind: 'runDue' };

const spans = fc.constantFrom(0, 15, 30, 1015, 1030, 86_400_000);
const is = <const T>(kind: T) => fc.constant(kind);
const lives: fc.Arbitrary<Happening[]> = fc.noBias(
  fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.record({ kind: is('turn'), turn: turns }) },
      { weight: 2, arbitrary: fc.record({ kind: is('jump'), ms: spans }) },
      { weight: 1, arbitrary: fc.record({ kind: is('jump'), ms: spans.map((ms) => -ms) }) },
      { weight: 2, arbitrary: fc.record({ kind: is('resume'), ms: spans, passive: fc.boolean() }) },
      { weight: 1, arbitrary: fc.record({ kind: is('runDue') }) },
    ),
    { maxLength: 30, size: 'max' },
  ),
);

const timersOf = ({ machine }: Run): TimerInfo[] =>
  withChildren(machine.checkpoint()).flatMap(({ timers }) => timers);

/** Starts a machine under watch. Its `send` checks that no message passes an overdue deadline. */
function watch(run: Run, spec: TreeSpec, note: (what: string) => void) {
  const { machine, clock } = run;
  const { onEvent } = invariants.legalStatesAndData!(run, spec);
  const running = new Set<TimerInfo>();
  const dueAtStart = new Set<TimerInfo>();
  const sent = new Set<Message>();
  const isOverdue = (timer: TimerInfo) =>
    dueAtStart.has(timer) || timer.deadline + 1000 < clock.now();

  machine.observe((event) => {
    onEvent!(event);
    if (event.type === 'step' && sent.has(event.outcome.message)) {
      const isDropped = event.outcome.status === 'dropped';
      expect(isDropped ? [] : [...running].filter(isOverdue)).toEqual([]);
    }
    if (event.type !== 'timer') return;
    const { timer, phase, time } = event;
    if (phase !== 'set') return void running.delete(timer);
    running.add(timer);
    if (timer.deadline <= time) dueAtStart.add(timer);
    expect(timer.deadline - time).toBeLessThanOrEqual(timer.repeat ?? Infinity);
    if (timer.repeat) note('a repeating timer');
  });
  machine.start();

  return function send(type: string): void {
    const message = { type };
    for (const timer of [...running].filter(isOverdue)) {
      note(dueAtStart.has(timer) ? 'due at a resume' : 'due after sleep');
      note(machine.checkpoint().timers.includes(timer) ? timer.message.type : 'a nested timer');
    }
    sent.add(message);
    machine.send(message);
  };
}

async function live(spec: TreeSpec, life: Happening[], note: (what: string) => void) {
  const tree = buildTree(spec);
  let run = createRun(tree);
  let isPassive = false;
  let send = watch(run, spec, note);

  for (const happening of life) {
    if (happening.kind === 'jump') run.clock.jump(happening.ms);
    else if (happening.kind === 'runDue') runDue(run.machine);
    else if (happening.kind === 'resume') {
      const from = load(tree, save(run.machine));
      isPassive = happening.passive;
      run = createRun(tree, from, run.clock.now() + happening.ms, isPassive);
      send = watch(run, spec, (what) => note(isPassive ? `${what}, passive` : what));
    } else if (Array.isArray(happening.turn.event)) {
      run.probe.arm(happening.turn.fault);
      happening.turn.event.forEach(send);
    } else await run.play(happening.turn);
    await flush();
    run.probe.arm(undefined);

    // A check that fails inside an observer is caught by the machine and reported to here.
    for (const error of run.errors.splice(0)) {
      const isEndless = error instanceof TreeStateError && error.code === 'ENDLESS_MOVES';
      if (!isEndless && !(error instanceof InjectedError)) throw error;
    }
    const deadlines = timersOf(run).map(({ deadline }) => deadline);
    const earliest = Math.min(...deadlines);
    expect(nextDeadline(run.machine) ?? Infinity).toBe(earliest);
    if (happening.kind === 'runDue') expect(earliest).toBeGreaterThan(run.clock.now());
    if (isPassive) expect([run.clock.pending, run.probe.holdings]).toEqual([0, []]);
    else expect(run.clock.pending).toBe(deadlines.length);
  }
}

test('through sleep, clocks set back, saves and passive spells, no message passes an overdue deadline', async () => {
  const reached = new Set<string>();
  const note = (what: string) => void reached.add(what);
  await fc.assert(
    fc.asyncProperty(treeSpecs, lives, (spec, life) => live(spec, life, note)),
    seeded(300),
  );

  const cases = [
    'due at a resume',
    'due after sleep',
    '$after',
    '$idle',
    'a nested timer',
    'a repeating timer',
  ];
  const wanted = cases.flatMap((what) => [what, `${what}, passive`]);
  expect(wanted.filter((what) => !reached.has(what))).toEqual([]);
});
