import { randomUUID } from 'node:crypto';
import type { Locator, Page } from '@playwright/test';
import { button, expect, FRAMEWORKS, makeServer, open, stopTime, test } from './fixtures.js';

const password = 'analytical engine';
const freshEmail = () => `${randomUUID()}@example.com`;

async function createAccount(page: Page): Promise<string> {
  const data = { name: 'Ada', email: freshEmail(), password, idleSeconds: 30 };
  await expect(await page.request.post('/api/accounts', { data })).toBeOK();
  return data.email;
}

async function logIn(stage: Locator, email: string, typed = password) {
  await stage.getByLabel('Email').fill(email);
  await stage.getByLabel('Password').fill(typed);
  await stage.getByLabel('Password').press('Enter');
}

async function fillRegistration(stage: Locator, email: string) {
  await button(stage, 'Register').click();
  await stage.getByLabel('Name').fill('Ada');
  await stage.getByLabel('Email').fill(email);
  await button(stage, 'Continue').click();
  await stage.getByLabel('Password').fill(password);
}

for (const framework of FRAMEWORKS) {
  test.describe(framework, () => {
    const route = `account/${framework}`;

    test('registers, signs out and signs in by keyboard alone', async ({ page }) => {
      const stage = await open(page, route);
      const email = freshEmail();
      const press = async (...keys: string[]) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      const typeInto = async (label: string, text: string) => {
        await expect(stage.getByLabel(label)).toBeFocused();
        await page.keyboard.type(text);
      };

      await page.getByLabel('Server', { exact: true }).focus();
      await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
      await typeInto('Name', '<b>Ada</b>');
      await press('Tab');
      await typeInto('Email', email);
      await press('Enter');
      await typeInto('Password', password);
      await press('Tab', 'ArrowDown', 'Tab', 'Enter');
      await expect(stage.getByRole('heading', { name: 'Welcome, <b>Ada</b>' })).toBeFocused();
      await expect(stage).toContainText('5 minutes');

      await press('Tab', 'Enter');
      await typeInto('Email', email);
      await press('Tab');
      await typeInto('Password', password);
      await press('Enter');
      await expect(stage.getByRole('heading')).toContainText('Welcome');
    });

    test('cancels a request, which is aborted, and sends it again', async ({ page }) => {
      await stopTime(page);
      const stage = await open(page, route);
      await fillRegistration(stage, freshEmail());
      await makeServer(page, 'Stalled');

      for (const cancel of [
        () => button(stage, 'Cancel').click(),
        () => page.keyboard.press('Escape'),
      ]) {
        const [request] = await Promise.all([
          page.waitForRequest('/api/accounts'),
          button(stage, 'Create account').click(),
        ]);
        await expect(stage.getByLabel('Password')).not.toBeEditable();
        await cancel();
        await expect.poll(() => request.failure()?.errorText).toBe('net::ERR_ABORTED');
        await expect(stage.locator(':focus')).toHaveCount(1);
      }

      await makeServer(page, 'Normal');
      await button(stage, 'Create account').click();
      await expect(stage.getByRole('heading')).toHaveText('Welcome, Ada');
    });

    test('shows a wrong password and a time-out, then succeeds', async ({ page, expectStatus }) => {
      await stopTime(page);
      const email = await createAccount(page);
      const stage = await open(page, route);

      expectStatus(401);
      await logIn(stage, email, 'difference engine');
      await expect(stage.getByRole('alert')).toHaveText('The email or password is wrong.');
      await expect(stage.getByLabel('Password')).toHaveAccessibleDescription(/is wrong/);

      await makeServer(page, 'Stalled');
      await logIn(stage, email);
      await page.clock.fastForward(8000);
      await expect(stage.getByRole('alert')).toContainText('took too long');

      await makeServer(page, 'Normal');
      await button(stage, 'Log in').click();
      await expect(stage.getByRole('heading')).toHaveText('Welcome, Ada');
    });

    test('warns an idle user, and later signs them out', async ({ page }) => {
      await stopTime(page);
      const stage = await open(page, route);
      await logIn(stage, await createAccount(page));
      await expect(stage.getByRole('heading')).toHaveText('Welcome, Ada');

      await page.clock.fastForward(20_000);
      await expect(stage.getByRole('alert')).toContainText('Still there?');
      await page.keyboard.press('Shift');
      await expect(stage.getByRole('alert')).toBeHidden();
      await expect(stage.getByRole('heading')).toHaveText('Welcome, Ada');

      await page.clock.fastForward(30_000);
      await expect(stage.getByRole('heading', { name: 'Signed out' })).toBeFocused();
    });

    test('keeps a registration through a reload, but never its password', async ({ page }) => {
      const writes: string[] = [];
      await page.exposeFunction('noteWrite', (text: string) => writes.push(text));
      await page.addInitScript(`{
        const { setItem } = Storage.prototype;
        Storage.prototype.setItem = function (key, text) {
          noteWrite(text);
          setItem.call(this, key, text);
        };
      }`);
      const stage = await open(page, route);
      await stage.getByLabel('Password').fill(password);
      await fillRegistration(stage, 'ada@example.com');
      await stage.getByLabel('Sign me out').selectOption('1 hour');

      await page.reload();
      await expect(stage.getByLabel('Sign me out')).toHaveValue('3600');
      await expect(stage.getByLabel('Password')).toHaveValue('');
      await button(stage, 'Back').click();
      await expect(stage.getByLabel('Name')).toHaveValue('Ada');
      expect(writes.join()).toContain('ada@example.com');
      expect(writes.join()).not.toContain(password);
    });
  });
}

test('switching framework keeps the place', async ({ page }) => {
  const stage = await open(page, 'account/react');
  await button(stage, 'Register').click();
  await stage.getByLabel('Name').fill('Ada');

  await page.getByRole('link', { name: 'Vue' }).click();
  await expect(stage).toHaveAttribute('data-v-app');
  await expect(stage.getByLabel('Name')).toHaveValue('Ada');
  await stage.getByLabel('Name').fill('Ada Lovelace');

  await page.goBack();
  await expect(page.getByRole('link', { name: 'React' })).toHaveAttribute('aria-current', 'page');
  await expect(stage.getByLabel('Name')).toHaveValue('Ada Lovelace');
});
