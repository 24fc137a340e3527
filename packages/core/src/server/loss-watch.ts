import type { MachineEvent, Message } from '../index.js';

/**
 * Knows which errors have undone a step that nobody would send again: that of a timer or of a task's
 * result, or one that such a step set off.
 */
export class LossWatch {
  readonly #messages = new WeakSet<Message>();
  readonly #errors = new Set<unknown>();
  #wasOwed = false;

  readonly hear = (event: MachineEvent): void => {
    if (event.type === 'timer' && event.phase === 'fired') this.#messages.add(event.timer.message);
    if (event.type === 'task' && event.phase !== 'started' && event.phase !== 'aborted') {
      this.#wasOwed = false;
    }
    if (event.type !== 'step') return;
    const { outcome, sender, posted = [], emitted = [], told = [] } = event;
    const message: Message & { error?: unknown } = outcome.message;

    if (message.type === '$error') {
      // An `onError` that throws passes its own error on.
      const isSettled = outcome.status === 'handled' || outcome.status === 'failed';
      this.#wasOwed = isSettled && this.#errors.delete(message.error);
    } else {
      const isNews = !!sender && message.type.startsWith('$');
      this.#wasOwed =
        message.type === '$task' || this.#messages.has(message) || (isNews && this.#wasOwed);
    }
    if (!this.#wasOwed) return;
    if (outcome.status === 'failed') this.#errors.add(outcome.error);
    for (const each of [...posted, ...emitted, ...told.map(({ message }) => message)]) {
      this.#messages.add(each);
    }
  };

  hasCausedLoss(error: unknown): boolean {
    return this.#errors.has(error);
  }
}
