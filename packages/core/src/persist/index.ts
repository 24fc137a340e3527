export { load } from './load.js';
export { persist, saved } from './persist.js';
export { renameStates } from './rename-states.js';
export { save } from './save.js';

export type { Codec, LoadOptions, SaveOptions } from './options.js';
export type { Persistence, PersistOptions } from './persist.js';
export type { AsyncSaveStorage, SaveStorage } from './storage.js';
