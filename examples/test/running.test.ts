import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { examples, folder } from './examples.js';

const manifest = createRequire(import.meta.url).resolve('jiti/package.json');
const jiti = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.jiti);

describe.each(examples)('%s', (file) => {
  it('runs as a program, prints what is expected and ends', async () => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [jiti, file], {
      cwd: folder,
    });
    const expected = new URL(`output/${file.replace(/ts$/, 'txt')}`, import.meta.url);
    expect({ stdout, stderr }).toEqual({ stdout: readFileSync(expected, 'utf8'), stderr: '' });
  }, 120_000);

  it('is listed in the README', () => {
    expect(readFileSync(new URL('README.md', folder), 'utf8')).toContain(`(${file})`);
  });
});
