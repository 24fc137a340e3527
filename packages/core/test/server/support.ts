import type { Tree } from '@treestate/core';
import {
  type MachineRow,
  type RowChange,
  storedMachines,
  type StoredMachinesOptions,
} from '@treestate/core/server';
import { createTestClock } from '@treestate/core/testing';

/** A database in memory, with a clock, on which any number of workers can be made. */
export function createSite(tree: Tree, options: Partial<StoredMachinesOptions> = {}) {
  const clock = createTestClock(1000);
  const rows = new Map<string, MachineRow>();
  const writes: RowChange[] = [];
  const errors: unknown[] = [];
  /** Each runs before one write, in order. */
  const interruptions: (() => unknown)[] = [];

  const store = {
    read: async (id: string) => rows.get(id),
    async write(id: string, change: RowChange) {
      await interruptions.shift()?.();
      const { revision, save, ledger } = change;
      if ((rows.get(id)?.revision ?? 0) !== revision - 1) return false;
      rows.set(id, { revision, save, ledger });
      writes.push(change);
      return true;
    },
  };
  const worker = (own: Partial<StoredMachinesOptions> = {}, release = tree) =>
    storedMachines(release, {
      store,
      clock,
      onError: (error) => errors.push(error),
      ...options,
      ...own,
    });

  return {
    clock,
    rows,
    writes,
    errors,
    store,
    worker,
    machines: worker(),
    beforeWrites: (...actions: (() => unknown)[]) => void interruptions.push(...actions),
    emitted: () => writes.flatMap(({ emitted }) => emitted.map(({ type }) => type)),
    scheduled: () => writes.filter(({ reschedule }) => reschedule).map(({ wakeAt }) => wakeAt),
    /** Lets everything that needs no time run its course. */
    rest: () => clock.advanceAsync(0),
  };
}

interface Run {
  resumed: boolean;
  signal: AbortSignal;
  resolve(value?: unknown): void;
  reject(error: unknown): void;
}

/** A task's function that notes each of its runs, and ends when told to. */
export function createWork() {
  const runs: Run[] = [];
  const run = ({ resumed, signal }: { resumed: boolean; signal: AbortSignal }) =>
    new Promise<void>((resolve, reject) => runs.push({ resumed, signal, resolve, reject } as Run));
  return { run, runs };
}
