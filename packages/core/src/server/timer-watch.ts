import type { MachineEvent, Message } from '../index.js';

/** Knows which errors have undone the step of a timer, or one that such a step set off. */
export class TimerWatch {
  readonly #messages = new WeakSet<Message>();
  readonly #errors = new Set<unknown>();
  #wasTimed = false;

  readonly hear = (event: MachineEvent): void => {
    if (event.type === 'timer' && event.phase === 'fired') this.#messages.add(event.timer.message);
    if (event.type === 'task' && event.phase !== 'started' && event.phase !== 'aborted') {
      this.#wasTimed = false;
    }
    if (event.type !== 'step') return;
    const { outcome, sender, posted = [], emitted = [], told = [] } = event;
    const message: Message & { error?: unknown } = outcome.message;

    if (message.type === '$error') {
      // An `onError` that throws passes its own error on.
      const isSettled = outcome.status === 'handled' || outcome.status === 'failed';
      this.#wasTimed = isSettled && this.#errors.delete(message.error);
    } else {
      const isNews = !!sender && message.type.startsWith('$');
      this.#wasTimed = this.#messages.has(message) || (isNews && this.#wasTimed);
    }
    if (!this.#wasTimed) return;
    if (outcome.status === 'failed') this.#errors.add(outcome.error);
    for (const each of [...posted, ...emitted, ...told.map(({ message }) => message)]) {
      this.#messages.add(each);
    }
  };

  hasUndoneTimer(error: unknown): boolean {
    return this.#errors.has(error);
  }
}
