#!/usr/bin/env node
// A package manager links a command only if its file exists when it installs, which in a fresh clone
// is before `dist` is built.
import { existsSync } from 'node:fs';

const entry = new URL('../dist/cli/main.js', import.meta.url);

if (existsSync(entry)) {
  await import(entry.href);
} else {
  console.error('treestate: @treestate/devtools is not built yet. Run "pnpm build" first.');
  process.exitCode = 2;
}
