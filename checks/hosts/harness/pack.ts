import { mkdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { scratchFolder, script } from '../../install/shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The folder, outside the checkout, that holds the tarballs and each installed host. */
    scratch: string;
    tarballs: string[];
  }
}

/** Packs the packages once for all hosts. With `HOSTS_DIR`, they are installed there and kept. */
export default async function pack(project: TestProject): Promise<() => void> {
  const kept = process.env.HOSTS_DIR;
  if (kept) mkdirSync(kept, { recursive: true });
  const scratch = realpathSync(kept || scratchFolder());
  project.provide('scratch', scratch);
  project.provide('tarballs', await script('tarballs', join(scratch, 'tarballs')));
  return () => {
    if (!kept) rmSync(scratch, { recursive: true });
  };
}
