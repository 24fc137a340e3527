// Checks each package as users get it: publint, attw, and what those two do not look at.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withEntryFields } from './build/entry-points.js';
import { readJson, run, withPacked } from './pack.js';

function* problemsOf({ folder, tarball }) {
  const has = (...path) => existsSync(join(folder, ...path));

  const manifest = readJson(join(folder, 'package.json'));
  if (manifest.sideEffects !== false) yield 'sideEffects is not false.';
  if (JSON.stringify(withEntryFields(manifest)) !== JSON.stringify(manifest)) {
    yield 'An entry point is not written out in full. Run `node scripts/exports.js`.';
  }
  for (const file of ['README.md', 'LICENSE']) if (!has(file)) yield `${file} is missing.`;

  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/^dist.+\.(c?js|d\.ts)$/.test(file) || file.includes('copy-of-')) continue;
    const sources = has(`${file}.map`) ? readJson(join(folder, `${file}.map`)).sources : undefined;
    if (!sources) yield `${file} has no source map.`;
    else if (!sources.every((source) => has(dirname(file), source))) {
      yield `${file} has no source. If an old build left it, delete dist and build again.`;
    }
  }

  for (const [command, ...args] of [
    ['publint', tarball, '--strict'],
    ['attw', tarball, '--no-definitely-typed'],
  ]) {
    try {
      run(command, args);
    } catch (error) {
      yield `${error.message}\n${error.stdout ?? ''}`;
    }
  }
}

withPacked((packed) => {
  for (const each of packed) {
    const problems = [...problemsOf(each)];
    console.log(`${each.name}: ${problems.length ? `\n  ${problems.join('\n  ')}` : 'ok'}`);
    if (problems.length) process.exitCode = 1;
  }
});
