export { connectInspector } from './connect-inspector.js';

export type { RemoteOptions } from './connect-inspector.js';
