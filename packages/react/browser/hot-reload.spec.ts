import { expect } from '@playwright/test';
import react from '@vitejs/plugin-react';
import { play, testWithDevServer } from '../test/common/dev-server.js';

const test = testWithDevServer(import.meta.dirname, react);

test('an owned machine keeps its place and runs the edited handler', async ({ app }) => {
  const owner = await play(app, 'owner');
  // React refreshes a moment after Vite has loaded the edit. The context's reset shows when.
  const consumer = await play(app, 'consumer');
  await app.edit('quiz.ts', 'points + 1', 'points + 100');
  await expect(consumer.shown).toHaveText('welcome');

  await expect(owner.shown).toHaveText('playing 1');
  await owner.send('score');
  await expect(owner.shown).toHaveText('playing 101');
});

test("a context's machine and views reset together, with the edited handler", async ({ app }) => {
  const consumer = await play(app, 'consumer');
  await app.edit('quiz.ts', 'points + 1', 'points + 100');
  await expect(consumer.shown).toHaveText('welcome');
  await consumer.send('begin');
  await consumer.send('score');
  await expect(consumer.shown).toHaveText('playing 100');
});

test('a machine starts again when the edit renames its active state', async ({ app }) => {
  const owner = await play(app, 'owner');
  await app.edit('quiz.ts', 'playing', 'answering');
  await expect(owner.shown).toHaveText('welcome');
  await owner.send('begin');
  await expect(owner.shown).toHaveText('answering');
});

test('editing only the component leaves its machine running', async ({ app, page }) => {
  const owner = await play(app, 'owner');
  await app.edit('App.tsx', '<h1>Quiz', '<h1>Edited');
  await expect(page.getByRole('heading')).toHaveText('Edited');
  await owner.send('score');
  await expect(owner.shown).toHaveText('playing 2');
});
