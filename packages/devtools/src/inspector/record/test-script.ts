import type { Checkpoint, TimerInfo } from '@treestate/core';
import { leavesOf } from '../../graph/index.js';
import type { Waypoint } from './bursts.js';
import { asResult, type TaskEnd } from './input.js';
import type { LiveLine, LiveRun } from './live-run.js';
import { postpone } from './time-travel.js';
import { checkpointCode, machineOf, statesIn } from './test-checkpoints.js';
import { arrayOf, type Literals, objectOf, stringOf } from './test-literals.js';
import type { FreshStart } from './test-start.js';
import { isRandom, Soonest } from './test-timers.js';

type Saved = NonNullable<Waypoint['saved']>;

/** Timers that are due this close together may be delivered by one `runDue`. */
const TOGETHER_MS = 20;

const UNREPEATABLE = [
  '// What happened here cannot be repeated, so the machine is put where it led.',
];

const PERHAPS_RESUMED = [
  '// The recorded machine may have resumed from a save, so this one is given its data and timers.',
];

function whyStaged(burst: readonly LiveLine[]): string[] {
  const { title } = (burst.find(({ note }) => note.input) ?? burst[0]!).note;
  return [
    `// For ${stringOf(title)}, the simulation used your answer or a stand-in for \`deps\`.`,
    '// A test has neither, so the machine is put where that led. To test the step, fill `deps` in',
    '// and repeat it here.',
  ];
}

const isJump = ({ note }: LiveLine): boolean => note.input?.kind === 'jump';

const isCheck = (statement = ''): boolean => statement.startsWith('await expectIn');

/** The body of a test that repeats some steps, from the start or a checkpoint, on a passive machine. */
export class Script {
  readonly statements: string[] = [];
  readonly #root: LiveRun;
  readonly #literals: Literals;
  readonly #expected = new Map<string, string>();
  readonly #soonest = new Soonest();
  /** The test's clock, and how far ahead of the recorded times it has had to go. */
  #now: number;
  #ahead = 0;

  constructor(
    root: LiveRun,
    start: FreshStart | Saved,
    lines: readonly LiveLine[],
    literals: Literals,
  ) {
    this.#root = root;
    this.#literals = literals;
    this.#now = start.time;
    if ('checkpoint' in start) {
      this.#soonest.note(start.checkpoint, 0);
      if (!this.#beginsWithDueTimer(lines)) this.#expect(start.checkpoint);
    } else this.#begin(start);

    const bursts = new Map<Waypoint, LiveLine[]>();
    for (const line of lines) {
      const burst = bursts.get(line.note.waypoint!) ?? [];
      bursts.set(line.note.waypoint!, burst);
      burst.push(line);
    }
    const all = [...bursts];
    all.forEach(([{ saved }, burst], i) => {
      const isAfterGap = i > 0 && burst[0]!.number !== all[i - 1]![0].number + 1;
      const mustJump = isAfterGap || burst.some(isJump);
      const count = this.statements.length;
      if (mustJump) this.#jump(saved, UNREPEATABLE);
      else if (burst.some(({ note }) => note.isStaged)) this.#jump(saved, whyStaged(burst));
      else this.#repeatAll(burst, saved);
      if (this.statements.length > count && isCheck(this.statements[count - 1])) {
        this.statements.splice(count, 0, '');
      }
      const isDueToo =
        (mustJump || burst.some(({ note }) => note.input?.kind === 'timer')) &&
        this.#beginsWithDueTimer(all[i + 1]?.[1] ?? []);
      if (saved && !isDueToo) this.#expect(saved.checkpoint);
    });
  }

  /** A check before such steps would find that timer delivered already. */
  #beginsWithDueTimer(lines: readonly LiveLine[]): boolean {
    const next = lines.find(({ note }) => note.input)?.note.input;
    return (
      next?.kind === 'timer' &&
      !next.wasEarly &&
      next.timer.deadline + Math.min(0, this.#ahead) <= this.#now + TOGETHER_MS
    );
  }

  #begin({ lines, active, mayHaveResumed }: FreshStart): void {
    const saved = lines.at(-1)!.note.waypoint!.saved!;
    const hasMovedOn =
      lines.some(({ note }) => note.input) || `${active}` !== `${saved.checkpoint.active}`;
    if (hasMovedOn) {
      const leaves = arrayOf(leavesOf(active, this.#root.machine.tree).map(stringOf));
      this.#say(
        `expect(machine.initialSnapshot.active).toEqual(expect.arrayContaining(${leaves}));`,
      );
    }
    const mustJump = lines.some(isJump);
    if (mustJump) this.#jump(saved, UNREPEATABLE);
    else this.#repeatAll(lines, saved);
    this.#expect(saved.checkpoint);
    if (mayHaveResumed && !mustJump) this.#jump(saved, PERHAPS_RESUMED);
  }

  #repeatAll(burst: readonly LiveLine[], saved: Saved | undefined): void {
    for (const line of burst) this.#repeat(line);
    if (!saved) return;
    const { began, time } = burst[0]!.note;
    this.#soonest.note(saved.checkpoint, saved.time - (began ?? time) - Math.min(0, this.#ahead));
  }

  #repeat({ subject, note }: LiveLine): void {
    const { input } = note;
    if (!input || input.kind === 'jump') return;
    const machine = machineOf(subject);
    const time = note.began ?? note.time;
    if (input.kind === 'timer' && !input.wasEarly) {
      // A real clock can tick between a timer being set and its event, which hides a millisecond.
      const margin = 'advance' in subject.machine.clock ? 0 : 1;
      this.#ahead += Math.max(0, input.timer.deadline + margin - time);
    }
    this.#advanceTo(time);

    if (input.kind === 'send') {
      const { message } = input;
      const isBare = Object.keys(message).length === 1;
      const fields = Object.entries(message).map(([key, value]): [string, string] => [
        key,
        key === 'type' ? stringOf(message.type) : this.#literals.of(value, ['message', key]),
      ]);
      const isHidden = this.#literals.hides(['message'], message);
      const send = `${machine}.send(${isBare || isHidden ? stringOf(message.type) : objectOf(fields)})`;
      this.#say(`await expectStatus(${machine}, ${stringOf(note.outcome)}, () => ${send});`);
    } else if (input.kind === 'timer') {
      if (input.wasEarly || isRandom(input.timer, subject.machine.tree))
        this.#fire(machine, input.timer);
      else this.#runDue(input.timer);
    } else if (input.kind === 'update') {
      const before = note.before as Record<string, unknown>;
      for (const [state, value] of Object.entries(note.data as object)) {
        if (Object.is(value, before[state])) continue;
        const code = this.#literals.dataOf(state, value);
        this.#say(`${machine}.data(${stringOf(state)}).update(() => ${returned(code)});`);
      }
    } else {
      const place = input.index ? `, ${input.index}` : '';
      this.#say(
        `await endTask(${machine}, ${stringOf(input.state)}, ${this.#ending(input)}${place});`,
      );
    }
  }

  #fire(machine: string, { state, message }: TimerInfo): void {
    const { index } = message as { index?: number };
    const place = message.type[0] === '$' && index ? `, ${index}` : '';
    this.#say(`fireEarly(${machine}, ${stringOf(state)}, ${stringOf(message.type)}${place});`);
  }

  #runDue(timer: TimerInfo): void {
    this.#say('runDue(machine);');
    // A repeating timer skips a beat if it is late, which it need not be at the same beats again.
    if (timer.repeat) return;
    const soonest = this.#soonest.of(timer);
    const most = soonest === undefined ? '' : `, ${Math.ceil(this.#now - soonest)}`;
    this.#say(`expectFired(${stringOf(timer.state)}, ${stringOf(timer.message.type)}${most});`);
  }

  #ending({ kind, result: value }: TaskEnd): string {
    const literals = this.#literals;
    if (kind === 'failed') return `() => Promise.reject(${literals.of(value, ['error'])})`;
    const result = asResult(value);
    if (!result) return `() => ${returned(literals.of(value, ['output']))}`;

    const { to, options = {} } = result;
    const { input, inputs, reenter, reason, cause } = options;
    const given: string[] = [];
    if (result.kind === 'stop') given.push(literals.of(reason, []), literals.of(cause, ['error']));
    if (result.kind === 'goTo') {
      // An input often becomes its state's data, so the rules that hide that apply to it.
      const inputOf = (state: unknown, each: unknown) => literals.dataOf(`${state}`, each);
      const fields: [string, string][] = [];
      if ('input' in options) fields.push(['input', inputOf([to].flat()[0], input)]);
      if (inputs) {
        const each = Object.entries(inputs).map(
          ([state, one]) => [state, inputOf(state, one)] as const,
        );
        fields.push(['inputs', objectOf(each)]);
      }
      if (reenter !== undefined) fields.push(['reenter', literals.of(reenter, [])]);
      given.push(literals.of(to, []), ...(fields.length ? [objectOf(fields)] : []));
    }
    return `({ ${result.kind} }) => ${result.kind}(${given.join(', ')})`;
  }

  #jump(saved: Saved | undefined, comment: readonly string[]): void {
    if (!saved) throw new RangeError('With this many nested machines, a test cannot be written.');
    // Time that passes would make the old timers overdue, so the new ones are moved instead.
    this.#ahead = this.#now - saved.time;
    this.#soonest.clear();
    this.#soonest.note(saved.checkpoint, -this.#ahead);
    const code = checkpointCode(postpone(saved.checkpoint, this.#ahead), this.#literals);
    for (const line of comment) this.#say(line);
    this.#say(`machine.restore(${code});`);
  }

  #advanceTo(time: number): void {
    const ms = time + this.#ahead - this.#now;
    if (!(ms > 0)) return;
    this.#now += ms;
    this.#say(`clock.advance(${ms});`);
  }

  /** The outermost machine is always checked, and a nested one whenever it has moved. */
  #expect(checkpoint: Checkpoint): void {
    const before = new Map(this.#expected);
    this.#expected.clear();
    for (const [machine, states] of statesIn(checkpoint, this.#root.machine.tree)) {
      const statement = `await expectIn(${[machine, ...states.map(stringOf)].join(', ')});`;
      this.#expected.set(machine, statement);
      const isNews = before.get(machine) !== statement;
      const followsAction = !isCheck(this.statements.at(-1));
      if (isNews || (machine === 'machine' && followsAction)) this.#say(statement);
    }
  }

  #say(statement: string): void {
    this.statements.push(statement);
  }
}

/** Fit to follow an arrow. */
const returned = (code: string): string => (code[0] === '{' ? `(${code})` : code);
