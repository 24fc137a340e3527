export { explore } from './explore.js';
export { createTestClock, type TestClock } from './test-clock.js';

export type { Exploration, ExploreOptions, PathStep } from './explore-types.js';
