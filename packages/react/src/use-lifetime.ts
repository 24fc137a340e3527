import type { Machine } from '@treestate/core';
import { useEffect, useInsertionEffect, useRef, version } from 'react';

/**
 * Before 19.2, React skips the insertion cleanup of a component that unmounts behind a Suspense
 * fallback. Those versions have no `<Activity>`, so there a passive cleanup can be believed.
 */
const PASSIVE_MEANS_UNMOUNT = /^(18|19\.[01])\./.test(version);

/**
 * Starts a machine when the component mounts, and stops it when the component is really gone.
 *
 * Stopping is for good, so a passive cleanup is not proof enough: StrictMode and `<Activity>` run
 * those for components that live on. They leave insertion effects alone. Fast Refresh does not, but
 * it sets them up again at once.
 */
export function useLifetime(machine: Machine | undefined): void {
  const mounted = useRef<Machine | undefined>(undefined);

  useInsertionEffect(() => {
    mounted.current = machine;
    return () => {
      mounted.current = undefined;
      // Stopping tells subscribers, and React allows no updates here. A hidden component has no
      // passive cleanup left to do it.
      queueMicrotask(() => stopUnlessMounted(machine, mounted));
    };
  }, [machine]);

  useEffect(() => {
    mounted.current = machine?.start();
    return () => {
      stopUnlessMounted(machine, mounted);
      if (PASSIVE_MEANS_UNMOUNT) {
        mounted.current = undefined;
        queueMicrotask(() => stopUnlessMounted(machine, mounted));
      }
    };
  }, [machine]);
}

function stopUnlessMounted(machine: Machine | undefined, mounted: { current: unknown }): void {
  if (mounted.current !== machine) machine?.stop();
}
