import type { Clock } from '../index.js';
import { Blame } from './blame.js';
import type { Lease } from './ledger.js';
import { OpenRow } from './open-row.js';
import type { Outcomes } from './outcomes.js';
import { LOST, readRow, untilWon } from './rows.js';
import type { Settings } from './settings.js';
import { type Standing, TaskRunner } from './task-runner.js';

export function wake(given: Settings, id: string, at?: number): Promise<number | undefined> {
  const blame = new Blame((error) => given.onError(error, id));
  const settings: Settings = {
    ...given,
    clock: at === undefined ? given.clock : reaching(given.clock, at),
    onError: (error) => blame.reported.has(error) || given.onError(error, id),
  };
  /** The lease that this call has taken. It outlives a lost race, since the tasks are still due. */
  let own: Lease | undefined;
  const outcomes: Outcomes = new Map();

  const isAnothers = (lease: Lease | undefined): boolean =>
    !!lease && lease.since !== own?.since && lease.until > settings.clock.now();

  /** Runs the machine until it has nothing left to do, and writes it at each change. */
  async function run(opened: OpenRow, runner: TaskRunner): Promise<boolean> {
    for (;;) {
      let progress;
      try {
        progress = runner.advance();
      } catch (fault) {
        blame.judge(fault);
        outcomes.clear();
        return false;
      }
      if (!progress) return postpone(opened, runner.sound);
      const { draft, finished, isWorking, release } = progress;
      for (;;) {
        const lease = isWorking ? renewed(opened) : undefined;
        const wakeAt = lease?.until ?? draft.deadline;
        if (await opened.write(draft, { finished, lease, wakeAt })) break;
        // A write that only noted a key is no reason to run the tasks again.
        const row = await readRow(settings, id);
        if (!row || isAnothers(row.ledger.lease) || !opened.catchUpWith(row)) return false;
      }
      own = opened.ledger.lease;
      if (!own) return true;
      release();
      await runner.changed(renewalOf(own));
    }
  }

  /** Writes the machine as it was before a step was lost, and asks for another try. */
  function postpone(opened: OpenRow, { draft, finished }: Standing): Promise<boolean> {
    const now = settings.clock.now();
    const { wakeAt: planned = now } = opened.ledger;
    // If each extra call planned one more, they would never grow fewer.
    const isPlanned = planned > now && planned <= now + settings.lease;
    const retryAt = isPlanned ? planned : now + settings.lease;
    const { deadline = retryAt } = draft;
    const wakeAt = deadline > now ? Math.min(deadline, retryAt) : retryAt;
    return opened.write(draft, { finished, lease: undefined, wakeAt });
  }

  const renewalOf = ({ until }: Lease): number => until - (settings.lease * 2) / 3;

  function renewed({ ledger: { lease }, revision }: OpenRow): Lease {
    const now = settings.clock.now();
    const isOwn = lease && lease.since === own?.since;
    if (isOwn && now < renewalOf(lease)) return lease;
    return { since: isOwn ? lease.since : revision + 1, until: now + settings.lease };
  }

  return untilWon(id, async () => {
    const row = await readRow(settings, id);
    if (!row || isAnothers(row.ledger.lease)) return row?.ledger.wakeAt;
    // Without the lease, another worker may have begun a later visit's task under the same name.
    if (row.ledger.lease?.since !== own?.since) outcomes.clear();
    const opened = await OpenRow.open(settings, id, row);
    try {
      await opened.deliverDueTimers();
      const runner = new TaskRunner(opened, blame, outcomes);
      return (await run(opened, runner)) ? opened.ledger.wakeAt : LOST;
    } finally {
      opened.discard();
    }
  });
}

/** A clock that is put forward if it has not reached `time`. Otherwise that wake-up would be lost. */
function reaching(clock: Clock, time: number): Clock {
  const lead = Math.max(0, time - clock.now());
  return {
    now: () => Math.max(time, clock.now() + lead),
    setTimeout: (callback, delay) => clock.setTimeout(callback, delay),
    clearTimeout: (handle) => clock.clearTimeout(handle),
  };
}
