import { reportViewsIn, unwrap } from './unwrap.js';
import { effect, effectScope } from './vue.js';

declare const process: { env: { NODE_ENV?: string } };

type Methods = Record<string, ((...args: unknown[]) => object | undefined) | undefined>;

const isolated = new WeakMap<object, object>();

/**
 * A step runs on its sender's stack, where Vue would take its reads and its watchers for the
 * sender's own. So each method that can begin a step is made to run outside its caller, and to take
 * plain data in place of views. The same is done to what `child` and `data` return.
 *
 * A machine is changed in place, because programs compare machines by identity.
 */
export function isolate<T extends object | undefined>(target: T): T;
export function isolate(target: object | undefined): unknown {
  if (target && !isolated.has(target)) {
    // What `data` returns is frozen.
    const face: object = Object.isFrozen(target) ? Object.create(target) : target;
    isolated.set(target, face);
    for (const name of ['send', 'sendAsync', 'stop', 'restore', 'update', 'child', 'data']) {
      const method = (target as Methods)[name];
      if (!method) continue;
      Object.defineProperty(face, name, {
        configurable: true,
        value: (...args: unknown[]) => {
          let result: object | undefined;
          // The caller's scope collects nothing, and its effect tracks nothing.
          effectScope(true).run(() =>
            effect(() => (result = method.apply(target, unwrap(args)))).effect.stop(),
          );
          try {
            if (process.env.NODE_ENV !== 'production')
              reportViewsIn([args, (target as { value?: unknown }).value]);
          } catch {
            // A page with no bundler has no `process`, and counts as production.
          }
          return isolate(result);
        },
      });
    }
  }
  return isolated.get(target!);
}
