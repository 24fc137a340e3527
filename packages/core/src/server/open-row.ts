import {
  createMachine,
  type Machine,
  type MachineOptions,
  nextDeadline,
  runDue,
  settled,
  type Snapshot,
} from '../index.js';
import { load, save } from '../persist/index.js';
import { type Ledger, NEW_LEDGER, writeLedger } from './ledger.js';
import { LossWatch } from './loss-watch.js';
import { type Row, writeRow } from './rows.js';
import type { Settings } from './settings.js';
import { recognise } from './task-names.js';
import type { RowChange } from './types.js';

/** A machine at one moment between steps, ready to be written. */
export interface Draft {
  readonly save: string;
  readonly snapshot: Snapshot;
  readonly deadline: number | undefined;
  /** How many messages it had emitted. */
  readonly emissions: number;
}

/** A row's machine in this process. It is passive, so nothing of it counts until it is written. */
export class OpenRow {
  readonly machine: Machine;
  /** The step of a timer or a task's result has thrown, and no state took the error. It is lost here. */
  loss: { readonly error: unknown } | undefined;
  readonly #settings: Settings;
  readonly #id: string;
  #revision: number;
  #ledger: Ledger;
  #written: Draft | undefined;
  /** Resuming has itself changed the save, as a migration does, or a timeout that a release adds. */
  #isOutdated = false;
  readonly #unwritten: RowChange['emitted'][number][] = [];
  #emissionsWritten = 0;
  /** What has gone wrong while the machine was starting. */
  #startErrors: unknown[] | undefined = [];

  private constructor(settings: Settings, id: string, row: Row | undefined, input: unknown) {
    const { tree, deps, clock, observers, saves, onError } = settings;
    this.#settings = settings;
    this.#id = id;
    this.#revision = row?.revision ?? 0;
    this.#ledger = row?.ledger ?? NEW_LEDGER;
    const losses = new LossWatch();
    const options: MachineOptions = {
      from: row && load(tree, row.save, saves),
      input: input as MachineOptions['input'],
      deps,
      clock,
      observers,
      passive: true,
      onError: (error) => {
        if (losses.hasCausedLoss(error)) this.loss ??= { error };
        if (this.#startErrors) this.#startErrors.push(error);
        else onError(error, id);
      },
    };
    this.machine = createMachine(tree, options);
    this.machine.observe(losses.hear);
    this.machine.onEmit((message) => void this.#unwritten.push(message));
  }

  /** Resumes a row's machine or, without a row, starts a new one. */
  static async open(
    settings: Settings,
    id: string,
    row: Row | undefined,
    input?: unknown,
  ): Promise<OpenRow> {
    const opened = new OpenRow(settings, id, row, input);
    opened.machine.start();
    // Settling delivers overdue timers, whose steps must not pass for part of what the row holds.
    if (!row) await settled(opened.machine);
    // A nested machine that could not be resumed is missing, and a write would erase it for good.
    if (opened.#startErrors!.length) throw opened.#startErrors![0];
    opened.#startErrors = undefined;
    const finished = recognise(opened.machine, opened.#ledger.finished);
    opened.#ledger = { ...opened.#ledger, finished };
    opened.#written = row && opened.draft();
    opened.#isOutdated = typeof row?.save === 'string' && row.save !== opened.written.save;
    return opened;
  }

  get revision(): number {
    return this.#revision;
  }

  get ledger(): Ledger {
    return this.#ledger;
  }

  /** The machine as it was opened, or last written. */
  get written(): Draft {
    return this.#written!;
  }

  async deliverDueTimers(): Promise<void> {
    runDue(this.machine);
    await settled(this.machine);
  }

  draft(): Draft {
    const { machine } = this;
    return {
      save: save(machine, this.#settings.saves),
      snapshot: machine.snapshot,
      deadline: nextDeadline(machine),
      emissions: this.#emissionsWritten + this.#unwritten.length,
    };
  }

  /** Writes a draft, unless the row says the same already. Returns false if it lost the race. */
  async write(draft: Draft, entries: Partial<Omit<Ledger, 'changes'>>): Promise<boolean> {
    const before = this.#ledger;
    const { keys, finished, lease, wakeAt } = { ...before, ...entries };
    const isChanged = draft.save !== this.#written?.save || `${finished}` !== `${before.finished}`;
    const ledger = { changes: before.changes + Number(isChanged), keys, finished, lease, wakeAt };
    const emitted = this.#unwritten.slice(0, draft.emissions - this.#emissionsWritten);
    const isSame = keys === before.keys && lease === before.lease && wakeAt === before.wakeAt;
    if (!isChanged && isSame && !emitted.length && !this.#isOutdated) return true;

    // The call for a time that has come may be this very one, and so be used up.
    const reschedule =
      wakeAt !== undefined && (wakeAt !== before.wakeAt || wakeAt <= this.machine.clock.now());
    const isWritten = await writeRow(this.#settings, this.#id, {
      revision: this.#revision + 1,
      save: draft.save,
      ledger: writeLedger(ledger),
      wakeAt,
      reschedule,
      emitted,
      snapshot: draft.snapshot,
    });
    if (!isWritten) return false;
    this.#revision++;
    this.#ledger = ledger;
    this.#written = draft;
    this.#isOutdated = false;
    this.#emissionsWritten += this.#unwritten.splice(0, emitted.length).length;
    return true;
  }

  /** Goes on from a later revision of the row, if that has the machine where this one last wrote it. */
  catchUpWith({ revision, ledger }: Row): boolean {
    if (revision <= this.#revision || ledger.changes !== this.#ledger.changes) return false;
    this.#revision = revision;
    this.#ledger = ledger;
    return true;
  }

  /** Aborts the machine's tasks. `stop` would run its exit hooks, though its states go on in the row. */
  discard(): void {
    const { machine } = this;
    if (machine.snapshot.status !== 'running') return;
    machine.restore({ ...machine.checkpoint(), status: 'stopped' });
  }
}
