import { afterEach, expect, test, vi } from 'vitest';

async function configWith(port: string | undefined) {
  vi.resetModules();
  vi.stubEnv('PORT', port);
  return (await import('../vite.config.js')).default;
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  [undefined, { host: '127.0.0.1' }],
  ['8080', { host: '127.0.0.1', port: 8080, strictPort: true }],
])('with PORT=%s the server is on loopback only', async (port, address) => {
  const { server, preview } = await configWith(port);
  expect([server, preview]).toEqual([address, address]);
});

test.each(['http', '-1', '80.5', '65536'])('PORT=%s is refused', async (port) => {
  await expect(configWith(port)).rejects.toThrow('PORT must be a number');
});
