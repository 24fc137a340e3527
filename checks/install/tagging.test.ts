import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packages } from '../src/workspace.js';
import { createRepository, run, scratchFolder, script } from './shell.js';

const repository = scratchFolder();
const git = (...args: string[]): Promise<string> => run(repository, 'git', ...args);
let tags: string[];

beforeAll(async () => {
  await createRepository(repository);
  tags = await script('git-tags', repository);
});
afterAll(() => rmSync(repository, { recursive: true }));

test('each package gets a commit of its own, and the checkout is left alone', async () => {
  expect(tags).toHaveLength(packages.length);
  for (const tag of tags) {
    const { name, version } = JSON.parse(await git('show', `${tag}:package.json`));
    expect(tag).toBe(`${name.replace('@treestate/', '')}-v${version}`);
    expect(await git('rev-list', '--count', tag)).toBe('1');
  }
  expect(await git('status', '--porcelain')).toBe('');
  expect(await git('log', '--format=%s')).toBe('Start');
});

test('tagging the same build again changes nothing', async () => {
  const before = await git('show-ref');
  expect(await script('git-tags', repository)).toEqual(tags.map((tag) => `${tag} (unchanged)`));
  expect(await git('show-ref')).toBe(before);
});

test('a tag with other contents is not moved, and no other tag is made', async () => {
  await git('tag', '--delete', tags[0]!);
  await git('tag', '--force', tags[1]!, 'HEAD');
  const before = await git('show-ref');
  await expect(script('git-tags', repository)).rejects.toThrow(`other contents: ${tags[1]}.`);
  expect(await git('show-ref')).toBe(before);
});
