import { copyOf, type Fields, isPlain, sources, unwrap } from './unwrap.js';
import { isOnServer } from './use-snapshot.js';
import { computed, type Ref, shallowReactive, shallowRef, toRaw } from './vue.js';

// A snapshot's data must never change in place. So `useDataValue` hands out views, which read as
// the data does, and turn a write into a step that copies the object and all that hold it. Each
// view then passes from its object to the copy, and so keeps its identity and reads what is current.

declare const process: { env: { NODE_ENV?: string } };

/** Makes a step that replaces a state's data, given what that is by then. */
export type Update = (change: (old: unknown) => unknown) => unknown;

type Method = (...args: unknown[]) => unknown;

/** A writable ref to the view of `root`'s value. Only plain objects and lists have views. */
export function createViewRef(root: Ref<unknown>, update: Update): Ref<unknown> {
  const views = new WeakMap<object, object>();

  function viewOf(data: unknown): unknown {
    if (isPlain(data) && !views.get(data)) {
      // Each value of the root has a view of its own, so that the ref triggers and a watcher's old
      // value stays as it was. A write through any of them builds on the latest.
      const isRoot = data === root.value;
      const source = shallowRef<unknown>(data);
      // A copy, because a proxy may not accept a write that a frozen target would refuse.
      const target = copyOf(data);

      const edit = (change: (copy: Fields) => unknown): true => {
        update((old) => {
          const original = isRoot ? old : source.value;
          const copy = copyOf(original);
          // The target is what lists the view's keys.
          change(Object.assign(target, original));
          change(copy);
          const copies = new Map().set(original, copy);
          const next = unwrap(old, copies);
          try {
            if (process.env.NODE_ENV !== 'production' && next === old) reportLostWrite();
          } catch {
            // A page with no bundler has no `process`, and counts as production.
          }
          copies.forEach((to, from) => {
            const view = views.get(from!);
            if (view && from !== old) {
              views.delete(from!);
              views.set((sources.get(toRaw(view))!.value = to), view);
            }
          });
          return next;
        });
        return true;
      };

      const view = new Proxy(target, {
        get: (_, key) => {
          // The group has the methods that change a list. The others compare by identity.
          const method =
            Array.isArray(data) &&
            (key as string).match?.(/(push|pop|shift|splice|sort|reverse)|includes|ndexOf/);
          if (!method) return viewOf((source.value as Fields)[key]);
          return (...args: unknown[]) => {
            let result;
            // Code that changes a list in a loop reads it again, so even the root's view moves on.
            const call = (list: Fields) =>
              (result = ((source.value = list)[key] as Method)(...unwrap(args)));
            // One step, so that `always` and observers never see a list half shifted.
            if (method[1]) edit(call);
            else call(source.value as Fields);
            return viewOf(result);
          };
        },
        set: (_, key, value) => edit((copy) => (copy[key] = unwrap(value))),
        deleteProperty: (_, key) => edit((copy) => delete copy[key]),
      });
      sources.set(view, source);
      // Vue watches deeply what it takes for its own, and does not wrap it again in a `ref`.
      views.set(data, shallowReactive(view));
    }
    return views.get(data!) ?? data;
  }
  return computed({ get: () => viewOf(root.value), set: (next) => update(() => unwrap(next)) });
}

function reportLostWrite(): void {
  // A server may show its `serverSnapshot`, which no write is meant to reach.
  if (isOnServer()) return;
  console.error(
    "Treestate: a write was not applied, because the object is no longer in the state's data. " +
      'It was removed or replaced. Read it from the ref again.',
  );
}
