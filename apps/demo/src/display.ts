// How values are shown, the same in React and in Vue.

import type { Snapshot } from '@treestate/core';
import { IDLE_LIMITS } from './api/contract.js';
import type { Track } from './trees/playlist.js';
import type { Upload } from './trees/upload.js';

export const clockTime = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

export const idleLimit = (seconds: number): string =>
  IDLE_LIMITS.find((limit) => limit.seconds === seconds)?.label ?? `${seconds} seconds`;

export const coverArt = ({ hue }: Track) => ({
  background: `linear-gradient(135deg, oklch(0.68 0.14 ${hue}), oklch(0.36 0.1 ${hue + 50}))`,
});

/** A cover draws its tune: the higher the note, the taller the bar. */
export const barHeights = ({ notes }: Track): string[] =>
  notes.map((note) => `${28 + (note - Math.min(...notes)) * 6}%`);

export function fileSize(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function uploadStatus(upload: Snapshot<Upload>): string {
  if (upload.matches('failed')) return `Failed. ${upload.data.failed.message}`;
  if (upload.matches('cancelled')) return 'Cancelled';
  if (upload.matches('done')) return 'Uploaded';
  return upload.matches('sending') ? 'Sending' : 'Waiting';
}

/** From 0 to 1. */
export function uploadProgress(upload: Snapshot<Upload>): number {
  if (upload.matches('sending'))
    return upload.data.sending.bytes / (upload.data.root.file.size || 1);
  return upload.matches('done') ? 1 : 0;
}
