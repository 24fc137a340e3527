import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, moduleOf, showing } from './project.js';

const READY = 'Watching for changes';
const paths = (to: string) => `{ "compilerOptions": { "paths": { "@/*": ["./${to}/*"] } } }`;

const { folder, start, startIn, write } = createProject({
  'tsconfig.json': paths('lib'),
  'src/tree.ts': showing("import word from '@/word';", 'word'),
  'lib/word.js': "export default 'first';",
  'lamp.ts': moduleOf({ lamp: "{ id: 'one' }" }),
});

test('check runs again after each kind of change, and outlives failures', async () => {
  const watching = start('check', 'src', '--watch', '--json');
  const ids = async () =>
    JSON.parse((await watching.until(READY)).out).trees.map(({ id }: { id: string }) => id);
  expect(await ids()).toEqual(['first']);

  write({ 'lib/word.js': "export default 'imported';" });
  expect(await ids()).toEqual(['imported']);

  write({ 'lib/word.js': 'process.exit(1);' });
  expect((await watching.until(READY)).err).toMatch(/lib\/word\.js changed[^]*ended the process/);

  write({ 'tsconfig.json': paths('other') });
  expect((await watching.until(READY)).err).toContain('Cannot find "@/word"');

  write({ 'other/word.ts': "export default 'made';" });
  expect(await ids()).toEqual(['made']);

  write({ 'src/deep/new.ts': showing('', "'new'") });
  expect(await ids()).toEqual(['new', 'made']);

  rmSync(join(folder, 'src/tree.ts'));
  expect(await ids()).toEqual(['new']);
});

test('diagram writes its file again, also after a save by renaming', async () => {
  const watching = start('diagram', 'lamp.ts', '-w', '-o', 'lamp.txt');
  const drawn = () =>
    watching.until(READY).then(() => readFileSync(join(folder, 'lamp.txt'), 'utf8'));
  expect(await drawn()).toBe('○ one\n');

  rmSync(join(folder, 'lamp.ts'));
  expect((await watching.until(READY)).err).toContain('lamp.ts does not exist');

  write({ 'lamp.tmp': moduleOf({ lamp: "{ id: 'two' }" }) });
  renameSync(join(folder, 'lamp.tmp'), join(folder, 'lamp.ts'));
  expect(await drawn()).toBe('○ two\n');
});

/** Puts a folder with one tree in place at a stroke, so that no run sees half of it. */
function makeFolder(name: string, id: string): void {
  write({ 'draft/tree.ts': moduleOf({ tree: `{ id: '${id}' }` }) });
  renameSync(join(folder, 'draft'), join(folder, name));
}

test('a target that is renamed is missed, and seen again when it is back', async () => {
  makeFolder('target', 'one');
  const watching = start('diagram', 'target', '-w');
  await watching.until(READY);

  renameSync(join(folder, 'target'), join(folder, 'target-old'));
  expect((await watching.until(READY)).err).toContain('target does not exist');
  makeFolder('target', 'two');
  expect((await watching.until(READY)).out).toBe('○ two\n');
});

test('it follows the folder that it runs in through a rename, a removal and a return', async () => {
  makeFolder('app', 'one');
  const watching = startIn('app', 'diagram', 'tree.ts', '-w');
  await watching.until(READY);

  renameSync(join(folder, 'app'), join(folder, 'shop'));
  expect((await watching.until(READY)).err).toMatch(/Going on in .*shop, in place of .*app\./);
  write({ 'shop/tree.ts': moduleOf({ tree: "{ id: 'renamed' }" }) });
  expect((await watching.until(READY)).out).toBe('○ renamed\n');

  rmSync(join(folder, 'shop'), { recursive: true });
  await watching.until('shop is gone');
  makeFolder('app', 'back');
  expect((await watching.until(READY)).out).toBe('○ back\n');

  rmSync(join(folder, 'app'), { recursive: true });
  makeFolder('app', 'checked out');
  await watching.until('app was made again.');
  expect((await watching.until(READY)).out).toBe('○ checked out\n');
  write({ 'app/tree.ts': moduleOf({ tree: "{ id: 'edited' }" }) });
  expect((await watching.until(READY)).out).toBe('○ edited\n');
});
