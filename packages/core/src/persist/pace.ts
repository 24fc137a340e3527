import type { MachineEvent, Snapshot } from '../index.js';

/** How many steps that a family sets off are saved at once, before the rest are saved together. */
const MAX_AT_ONCE = 2;

/**
 * Decides when a machine is serialised. One message can cause a step in each of a thousand nested
 * machines, and as many in their owner.
 */
export class Pace {
  readonly #save: () => void;
  #count = 0;
  #saved: Snapshot | undefined;
  #isOwed = false;
  #isPlanned = false;

  constructor(save: () => void) {
    this.#save = save;
  }

  /** `snapshot` is that of the top machine. */
  after(event: MachineEvent, snapshot: Snapshot): void {
    this.#isOwed = true;
    if (!isEcho(event)) this.#count = 0;
    else {
      this.#plan();
      const mayWait = snapshot === this.#saved || ++this.#count > MAX_AT_ONCE;
      if (mayWait && snapshot.status === 'running') return;
    }
    this.#saved = snapshot;
    this.flush();
  }

  /** For a step that is part of another, which is still to end. */
  owe(): void {
    this.#isOwed = true;
  }

  flush(): void {
    if (!this.#isOwed) return;
    this.#isOwed = false;
    this.#save();
  }

  #plan(): void {
    if (this.#isPlanned) return;
    this.#isPlanned = true;
    void Promise.resolve().then(() => {
      this.#isPlanned = false;
      this.#count = 0;
      this.flush();
    });
  }
}

/** Whether a step came from within a family of machines, and not from the program around it. */
function isEcho(event: MachineEvent): boolean {
  if (event.type !== 'step') return false;
  const { machine, sender, told, internal, outcome } = event;
  if (sender) return true;
  if (!machine.owner) return internal && !!told;
  return internal || /^\$(after|idle)$/.test(outcome.message.type);
}
