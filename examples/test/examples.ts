import { readdirSync } from 'node:fs';

export const folder = new URL('..', import.meta.url);

/** Every example's file name, so that a new one cannot go untested. */
export const examples = readdirSync(folder).filter((file) => file.endsWith('.ts'));
