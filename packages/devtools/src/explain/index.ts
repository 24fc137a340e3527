export { type StatePath, type Unhandled, whyUnhandled } from './unhandled.js';
