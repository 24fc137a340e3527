import { onTestFinished } from 'vitest';
import { type Component, effectScope, type VNodeChild } from 'vue';

/** Runs `setup` in an effect scope that lasts until `stop`, or the end of the test. */
export function inScope<T>(setup: () => T): [result: T, stop: () => void] {
  const scope = effectScope();
  const stop = () => scope.stop();
  onTestFinished(stop);
  return [scope.run(setup)!, stop];
}

/** A component with no props, from a `setup` that returns its render function. */
export const component = (setup: () => () => VNodeChild): Component => ({ setup });
