import { expect } from '@playwright/test';
import vue from '@vitejs/plugin-vue';
import { play, testWithDevServer } from '../../react/test/common/dev-server.js';

const test = testWithDevServer(import.meta.dirname, vue);

for (const name of ['owner', 'consumer']) {
  test(`the ${name}'s view and machine reset together, with the edited handler`, async ({
    app,
  }) => {
    const view = await play(app, name);
    await app.edit('quiz.ts', 'points + 1', 'points + 100');
    await expect(view.shown).toHaveText('welcome');
    await view.send('begin');
    await view.send('score');
    await expect(view.shown).toHaveText('playing 100');
  });
}

test('editing only the template leaves the machine running', async ({ app, page }) => {
  const owner = await play(app, 'owner');
  await app.edit('App.vue', '<h1>Quiz', '<h1>Edited');
  await expect(page.getByRole('heading')).toHaveText('Edited');
  await owner.send('score');
  await expect(owner.shown).toHaveText('playing 2');
});
