import type { GraphState, MissingName } from '../../graph/index.js';

/** A finding in one tree. */
export interface Remark {
  readonly kind: 'unreachable' | 'dead-end' | 'shadowed' | 'missing-input' | 'unimplemented';
  readonly state: GraphState;
  readonly isCertain: boolean;
  readonly uses?: Pick<MissingName, 'kind' | 'name'>;
  /** What follows the state's name in the message. */
  readonly text: string;
}
