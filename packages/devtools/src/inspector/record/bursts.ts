import type { Checkpoint, Machine, MachineEvent, Snapshot } from '@treestate/core';

/** A checkpoint costs as much as the machines in it, so a larger family gets fewer of them. */
const SMALL_FAMILY = 50;

/** Where going back to a step lands. Steps that set each other off share one. */
export interface Waypoint {
  /** The numbers of the first and the last of those steps. */
  readonly first: number;
  number: number;
  /** Of the outermost machine, so that nested ones go back along with it. */
  saved?: { readonly checkpoint: Checkpoint; readonly time: number };
}

interface Burst {
  readonly waypoint: Waypoint;
  /** The outermost machine's snapshot at the latest event. */
  snapshot: Snapshot;
  /** The step that began it, as that goes up from a nested machine to its owners. */
  origin: MachineEvent | undefined;
}

/**
 * Finds the places that one family of machines can go back to. A checkpoint does not hold waiting
 * messages, so one taken between a step and what it posted would resume stuck. The steps that set
 * each other off are a burst, and share the checkpoint from its end.
 */
export class Bursts {
  /** The machines of the family that are running. */
  readonly running: Set<Machine> = new Set();
  readonly #root: Machine;
  #open: Burst | undefined;
  #isClosing = false;
  #skipped = 0;

  constructor(root: Machine) {
    this.#root = root;
  }

  /** The waypoint for the entry with this number. With no event, it is the first. */
  waypointFor(number: number, event?: MachineEvent): Waypoint {
    const { snapshot } = this.#root;
    if (!this.#open || (event && !this.#continues(this.#open, event))) {
      this.#open = { waypoint: { first: number, number }, snapshot, origin: event };
    }
    const { waypoint } = this.#open;
    this.#open.snapshot = snapshot;
    waypoint.number = number;
    waypoint.saved = undefined;
    if (this.running.size <= SMALL_FAMILY) this.#save(waypoint);
    if (!this.#isClosing) queueMicrotask(() => this.#close());
    this.#isClosing = true;
    return waypoint;
  }

  #continues(burst: Burst, event: MachineEvent): boolean {
    const { machine } = event;
    if (event.type === 'stopped') return machine.snapshot.status === 'done' || !!machine.owner;
    if (event.type === 'task') return false;
    if (event.type !== 'step') return !!machine.owner;
    if (event.internal) return event.outcome.message.type !== '$task';

    const { origin } = burst;
    const wasForwarded =
      origin?.type === 'step' &&
      origin.machine.owner?.machine === machine &&
      origin.outcome.message === event.outcome.message;
    if (wasForwarded) burst.origin = event;
    // What an owner tells a nested machine is over by the time that the owner's step is heard of.
    return wasForwarded || (burst.snapshot === this.#root.snapshot && isKnownToOwner(machine));
  }

  /** Runs once the code that sent a message has returned, by when its burst is over or waiting. */
  #close(): void {
    const { waypoint } = this.#open!;
    this.#isClosing = false;
    if (!waypoint.saved && ++this.#skipped >= this.running.size / SMALL_FAMILY) {
      this.#skipped = 0;
      this.#save(waypoint);
    }
    const isWaiting = [...this.running].some((machine) => machine.snapshot.pending);
    if (!isWaiting) this.#open = undefined;
  }

  #save(waypoint: Waypoint): void {
    const root = this.#root;
    if (root.snapshot.status === 'stopped') return;
    waypoint.saved = { checkpoint: root.checkpoint(), time: root.clock.now() };
  }
}

function isKnownToOwner({ owner, snapshot }: Machine): boolean {
  if (!owner) return false;
  const known = (owner.machine.snapshot.children as Record<string, unknown>)[owner.state];
  const { key } = owner;
  return snapshot === (key === undefined ? known : (known as Record<string, unknown>)?.[key]);
}
