// React Native's start-up needs a device, so this gives bare Hermes those of its globals that matter.
import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller';

Object.assign(globalThis, {
  AbortController,
  AbortSignal,
  performance: { now: () => Date.now() },
  queueMicrotask: (callback) => void Promise.resolve().then(callback),
  console: { log: print, warn: print, error: print, assert() {} },
});

// The Hermes that runs on its own is older than React Native's, which has these.
Promise.allSettled = (promises) =>
  Promise.all(
    promises.map((promise) =>
      Promise.resolve(promise).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      ),
    ),
  );
Object.defineProperty(Array.prototype, 'at', {
  value(index) {
    return this[index < 0 ? this.length + index : index];
  },
});
