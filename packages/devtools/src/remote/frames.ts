import type { Command, Reply } from '../inspector/protocol/commands.js';
import type { Update } from '../inspector/protocol/updates.js';

// What an app and the viewer's server say to each other. A frame is one WebSocket message of JSON.

export const WIRE_VERSION = 1;

/** The most bytes in one frame. */
export const MAX_FRAME: number = 8 * 2 ** 20;

/** The close code with which the server refuses what it was sent. The reason says why. */
export const TURNED_AWAY = 1008;

/** An app's first frame. Its `id` is the same each time that it connects. */
export interface Hello {
  readonly type: 'hello';
  readonly version: number;
  readonly id: string;
  readonly name: string;
}

/** An app numbers its sources from 0. */
export type AppFrame =
  | Hello
  | { readonly type: 'updates'; readonly source: number; readonly updates: readonly Update[] }
  | { readonly type: 'reply'; readonly id: number; readonly reply: Reply };

export interface CommandFrame {
  readonly type: 'command';
  readonly id: number;
  readonly source: number;
  readonly command: Command;
}
