// A transaction that waits for a second one never ends if its database has no connection to spare.
import { checkForDeadlock, type Waiter } from './deadlocks.js';
import type { Database } from './definition-types.js';

/** By database, whose transactions are open. */
const holders = /* @__PURE__ */ new WeakMap<object, Set<Waiter>>();

/** Calls `database.transaction(run)`, but rejects if the connection for it could never come. */
export async function withConnection(
  owner: Waiter,
  database: Database<unknown>,
  run: (tx: unknown) => Promise<unknown>,
): Promise<void> {
  const open = holders.get(database) ?? new Set();
  holders.set(database, open);
  let failure: Error | undefined;
  try {
    await new Promise((resolve, reject) => {
      owner.place = {
        isForConnection: true,
        blockers: () => [...open],
        overtake: () => false,
        leave(error) {
          owner.place = undefined;
          reject((failure = error));
        },
      };
      const transaction = database.transaction((tx) => {
        // The request cannot be taken back from the database, so it ends as an empty rollback.
        if (failure) return Promise.reject(failure);
        owner.place = undefined;
        open.add(owner);
        return run(tx);
      });
      Promise.resolve(transaction).then(resolve, reject);
      if (owner.place) checkForDeadlock(owner);
    });
  } finally {
    owner.place = undefined;
    open.delete(owner);
  }
}
