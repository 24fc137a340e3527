export { recordHistory, type StateHistory } from '../index.js';
export { defineLifecycle } from './define-lifecycle.js';
export { inTransaction } from './transactions.js';

export type { LifecycleRule, StatusChange } from './definition-types.js';
export type { BoundRecord, EventResult, Lifecycle } from './lifecycle-types.js';
