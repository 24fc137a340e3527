import { createTestClock, type TestClock } from '@treestate/core/testing';

export interface WallClock extends TestClock {
  /** Moves the time of day and leaves armed timers as they are, as sleep or a correction does. */
  jump(ms: number): void;
}

/** A test clock that, like a computer's, can disagree with its own timers. */
export function createWallClock(start = 0): WallClock {
  const timers = createTestClock(start);
  let offset = 0;
  return Object.create(timers, {
    now: { value: () => timers.now() + offset },
    jump: { value: (ms: number) => void (offset += ms) },
  });
}
