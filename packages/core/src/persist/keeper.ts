import type { Checkpoint, MachineEvent, StoreLink, TreeStateError } from '../index.js';
import { Causes } from './causes.js';
import { Claims } from './claims.js';
import { load } from './load.js';
import type { Options } from './options.js';
import { Pace } from './pace.js';
import { Reporter } from './reporter.js';
import { Retries } from './retries.js';
import { write } from './save.js';
import type { Change, Found, Slot } from './slot.js';
import type { Routine } from './storage.js';
import { Tabs } from './tabs.js';

export interface Settings {
  readonly key: string;
  readonly sync: boolean;
  readonly onError: ((error: TreeStateError) => void) | undefined;
  readonly options: Options;
}

/** Keeps one machine in its slot. It does one thing with the storage at a time. */
export class Keeper {
  readonly reporter: Reporter;
  readonly pace: Pace = new Pace(() => this.#capture());
  /** What the machine was resumed from, if the storage gave it. */
  origin: Found | undefined;
  readonly #link: StoreLink;
  readonly #slot: Slot;
  readonly #options: Options;
  readonly #retries: Retries;
  readonly #tabs: Tabs | undefined;
  readonly #causes: Causes;
  readonly #claims = new Claims((checkpoint) => this.#serialise(checkpoint));

  /** Where the machine was when it was last serialised, and whether it has been asked to change since. */
  #base: Checkpoint | undefined;
  #wasAsked = false;
  /** The machine's latest save. A step that leaves it the same has nothing to write. */
  #text: string | undefined;
  /** The latest change that is not in the storage, and why if that has been tried. */
  #change: Change | undefined;
  #failure: TreeStateError | undefined;
  #mustWrite = false;
  #mustLook = false;
  /** Another tab's save is waiting for a step of this machine to end. */
  #isLagging = false;
  #isFollowing = false;
  #hasQuit = false;
  /** The last save of a machine that has finished in another tab. */
  #last: string | undefined;
  #isWorking = false;
  #work: Promise<void> | void = undefined;

  constructor(link: StoreLink, slot: Slot, { key, sync, onError, options }: Settings) {
    this.#link = link;
    this.#slot = slot;
    this.#options = options;
    this.#causes = new Causes(sync);
    this.reporter = new Reporter(link, onError);
    this.#retries = new Retries(link.machine.clock, () => this.#retry());
    slot.onNews = slot.store.onRetry = this.reporter.add;
    if (!sync || link.passive) return;
    this.#tabs = new Tabs(key, (news) => {
      if (news) this.#last = news.last;
      this.look();
    });
  }

  /** Timers, tasks and nested machines come and go within steps, so their events add nothing. */
  observe(event: MachineEvent): void {
    const { machine } = this.#link;
    const isTop = event.machine === machine;
    if (isTop) this.#tabs?.listen(machine.snapshot.status === 'running');
    const isAsked = this.#causes.hear(event);
    if (isAsked && !this.#isFollowing) this.#wasAsked = true;

    if (this.#isFollowing) {
      if (isTop && event.type === 'restored') this.#rebase();
    } else if (isAsked === undefined) {
      this.pace.owe();
    } else if (event.type === 'step') {
      if (event.outcome.status === 'dropped') return;
      // A handler that returns `stop()` ends the machine as finally as completing does.
      if (isTop) this.#hasQuit = event.outcome.snapshot?.reason === 'normal';
      this.pace.after(event, machine.snapshot);
      if (this.#isLagging) this.#lookSoon();
    } else if (event.type === 'restored') {
      this.pace.after(event, machine.snapshot);
    } else if (event.type === 'started' && isTop) {
      if (this.#tabs && this.origin?.checkpoint) this.#link.yieldTimers();
      this.pace.after(event, machine.snapshot);
      // Another tab may have written since the read.
      if (this.#tabs) this.#lookSoon();
    }
    this.reporter.deliver();
  }

  look(): void {
    this.#mustLook = this.#link.machine.snapshot.status === 'running';
    this.#proceed();
  }

  /** Follows the tab that may have fired a timer already. On a slow storage, that takes waiting. */
  beforeTimer(): Promise<void> | void {
    this.look();
    if (this.#slot.store.isAsync) return this.#untilQuiet();
  }

  async #untilQuiet(): Promise<void> {
    while (this.#isWorking || this.#tabs?.otherWrite) {
      await (this.#isWorking ? this.#work : this.#tabs!.otherWrite);
    }
  }

  /** Resolves when the storage has the latest change. One that has failed is tried again. */
  async finish(): Promise<void> {
    this.pace.flush();
    this.#retry();
    while (this.#isWorking) {
      await this.#work;
      this.pace.flush();
    }
    if (this.#failure) throw this.#failure;
  }

  #retry(): void {
    this.#mustWrite ||= !!this.#failure;
    this.#proceed();
  }

  #lookSoon(): void {
    this.#isLagging = false;
    void Promise.resolve().then(() => this.look());
  }

  /** A checkpoint's save, or why it has none. */
  #serialise(checkpoint: Checkpoint): string | TreeStateError {
    try {
      return write(this.#link.machine.tree, checkpoint, this.#options);
    } catch (error) {
      return error as TreeStateError;
    }
  }

  #capture(): void {
    const checkpoint = this.#link.machine.checkpoint();
    const finished = checkpoint.status === 'done' || this.#hasQuit;
    // Unmounting a view stops its machine. The save stays as it was while that ran.
    if (checkpoint.status !== 'running' && !finished) return;
    const saved = finished ? undefined : this.#serialise(checkpoint);
    const { origin } = this;
    this.origin = undefined;

    const isSame =
      typeof saved === 'string' &&
      (saved === this.#text ||
        // The stored text may be of an earlier release, which resuming is no reason to replace.
        (origin?.checkpoint &&
          (saved === origin.text || saved === this.#serialise(origin.checkpoint))));
    this.#text = typeof saved === 'string' ? saved : undefined;
    if (this.#wasAsked && this.#base && !isSame) this.#claims.add([this.#base, checkpoint]);
    this.#base = checkpoint;
    this.#wasAsked = false;
    if (isSame && !this.#failure) return;

    this.#change = {
      checkpoint,
      text() {
        if (typeof saved === 'object') throw saved;
        return saved;
      },
      matters: () => !!this.#claims.sound(),
    };
    this.#mustWrite = true;
    this.#slowTabs?.warn();
    this.#proceed();
  }

  /** The other tabs, if they must hear of a write before it has ended. */
  get #slowTabs(): Tabs | undefined {
    return this.#slot.store.isAsync ? this.#tabs : undefined;
  }

  #proceed(): void {
    if (this.#isWorking || !(this.#mustWrite || this.#mustLook)) return;
    this.#isWorking = true;
    this.#work = this.#slot.store.inTurn(this.#catchUp());
  }

  /** It is all one turn, so that a machine made later reads the last of this one's changes. */
  *#catchUp(): Routine {
    while (this.#mustWrite || this.#mustLook) {
      yield* this.#mustWrite ? this.#write() : this.#follow();
      if (this.#mustWrite) this.#slowTabs?.warn();
      this.reporter.deliver();
    }
    this.#isWorking = false;
  }

  *#write(): Routine {
    const change = this.#change;
    const claims = this.#claims.open;
    this.#mustWrite = false;
    if (!change) return;
    try {
      const hasWritten = yield* this.#slot.replace(change);
      if (this.#change === change) this.#change = undefined;
      this.#failure = undefined;
      this.#retries.reset();
      this.#claims.close(claims);
      if (!hasWritten) {
        this.#slowTabs?.tell();
        return this.#tabs && this.#lookSoon();
      }
      this.reporter.reset();
      const last = this.#tabs && !change.text() && this.#serialise(change.checkpoint);
      this.#tabs?.tell(typeof last === 'string' ? last : undefined);
      this.#last = undefined;
    } catch (error) {
      this.reporter.add((this.#failure = error as TreeStateError));
      this.#slowTabs?.tell();
      yield* this.#slot.disown(this.#change!.checkpoint);
      // Web Storage fails because it is full or blocked, which waiting does not mend.
      const mayPass = this.#slot.store.isAsync && this.#failure.code === 'STORAGE_FAILED';
      if (mayPass && !this.#link.passive) this.#retries.plan();
    }
  }

  *#follow(): Routine {
    this.#mustLook = false;
    try {
      const found = yield* this.#slot.look();
      // A change that this machine has made meanwhile is the later one.
      this.pace.flush();
      if (this.#mustWrite || !this.#slot.isNew(found)) return;
      const next = found.text === undefined ? this.#lastCheckpoint() : found.checkpoint;
      if (!next) return;
      this.#isFollowing = true;
      if (this.#link.follow(next)) this.#slot.accept(found);
      else this.#isLagging = true;
    } catch (error) {
      this.reporter.add(error as TreeStateError);
    } finally {
      this.#isFollowing = false;
    }
  }

  #lastCheckpoint(): Checkpoint | undefined {
    return this.#last ? load(this.#link.machine.tree, this.#last, this.#options) : undefined;
  }

  /** The machine has followed, and what it does from here on is its own again. */
  #rebase(): void {
    this.#isFollowing = false;
    this.#base = this.#link.machine.checkpoint();
    const saved = this.#serialise(this.#base);
    this.#text = typeof saved === 'string' ? saved : undefined;
    this.#change = this.#failure = undefined;
    this.#claims.close(this.#claims.open);
  }
}
