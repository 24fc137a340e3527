import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, moduleOf, showing } from './project.js';

const READY = 'Watching for changes';
const paths = (to: string) => `{ "compilerOptions": { "paths": { "@/*": ["./${to}/*"] } } }`;

const { folder, start, write } = createProject({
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
