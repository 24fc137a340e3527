// Creating a machine and sending it a message. Both leave its tasks to `wake`.
import { quote } from '../base/text.js';
import {
  type Machine,
  type Message,
  type Outcome,
  settled,
  type Snapshot,
  TreeStateError,
  waitingTasks,
} from '../index.js';
import type { Ledger } from './ledger.js';
import { OpenRow } from './open-row.js';
import { LOST, readRow } from './rows.js';
import type { Settings } from './settings.js';
import { nameOfTask } from './task-names.js';
import type { Receipt } from './types.js';

export async function tryCreate(
  settings: Settings,
  id: string,
  input: unknown,
): Promise<{ created: boolean; snapshot: Snapshot } | typeof LOST> {
  const row = await readRow(settings, id);
  const opened = await OpenRow.open(settings, id, row, input);
  if (!row && !(await write(opened, opened.ledger.keys))) return LOST;
  return { created: !row, snapshot: opened.machine.snapshot };
}

export async function trySend(
  settings: Settings,
  id: string,
  message: Message,
  key: string | undefined,
): Promise<Receipt | typeof LOST> {
  const row = await readRow(settings, id);
  if (!row) throw new TreeStateError('NO_ROW', `There is no row ${quote(id)}. Create it first.`);
  const opened = await OpenRow.open(settings, id, row);
  const { machine } = opened;
  let { keys } = row.ledger;
  const seen = keys.find(([each]) => each === key);
  if (seen) return { status: seen[1], duplicate: true, snapshot: machine.snapshot };

  await opened.deliverDueTimers();
  const outcome = opened.loss ? undefined : await outcomeOf(machine, message);
  if (!outcome || opened.loss) {
    // The row keeps its timer, and no message may pass that.
    const { snapshot } = opened.written;
    return { status: 'failed', duplicate: false, snapshot, ...opened.loss };
  }
  const status = outcome.status as Receipt['status'];
  // A message that failed deserves another try, and one that was dropped always will be.
  if (key !== undefined && status !== 'failed' && status !== 'dropped') {
    keys = [...keys, [key, status] as const].slice(-settings.keepKeys);
  }
  if (!(await write(opened, keys))) return LOST;
  return {
    status,
    duplicate: false,
    snapshot: machine.snapshot,
    ...(status === 'refused' && { refusedBy: outcome.refusedBy }),
    ...(status === 'failed' && { error: outcome.error }),
  };
}

/** Sends a message and waits for all that it sets off. `sendAsync` would wait out a deferral. */
async function outcomeOf(machine: Machine, message: Message): Promise<Outcome> {
  let outcome: Outcome | undefined;
  const unobserve = machine.observe((event) => {
    if (event.type !== 'step' || event.machine !== machine) return;
    if (event.outcome.message === message) outcome ??= event.outcome;
  });
  const first = machine.send(message);
  await settled(machine);
  unobserve();
  return outcome ?? first;
}

function write(opened: OpenRow, keys: Ledger['keys']): Promise<boolean> {
  const { machine, ledger } = opened;
  const now = machine.clock.now();
  const tasks = waitingTasks(machine);
  const wereFinished = new Set(ledger.finished);
  const begun = tasks.filter(({ resumed }) => resumed).map(nameOfTask);
  const finished = begun.filter((name) => wereFinished.has(name));

  // While a worker may be running a task that is still wanted, no other must start it.
  const isLeased = ledger.lease && ledger.lease.until > now && begun.length > finished.length;
  const lease = isLeased ? ledger.lease : undefined;
  const draft = opened.draft();
  const hasWork = tasks.length > finished.length;
  const wakeAt = lease?.until ?? (hasWork ? Math.min(ledger.wakeAt ?? now, now) : draft.deadline);
  return opened.write(draft, { keys, finished, lease, wakeAt });
}
