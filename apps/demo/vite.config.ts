import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type Plugin } from 'vite';
import { createApiHandler } from './server/api.js';

const api: Plugin = {
  name: 'demo-api',
  configureServer: ({ middlewares }) => void middlewares.use('/api', createApiHandler()),
  configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', createApiHandler()),
};

/** In place of Vite's banner. It is the last line that `npm start` prints. */
const greeting: Plugin = {
  name: 'demo-greeting',
  configureServer(server) {
    server.printUrls = () =>
      console.log(`\nThe demo is running at ${server.resolvedUrls?.local[0]}`);
  },
};

const { PORT } = process.env;
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65_535)) {
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(PORT)}.`);
}

// A port that was asked for is used or the start fails. Otherwise Vite finds a free one.
const address = { host: '127.0.0.1', ...(PORT && { port: Number(PORT), strictPort: true }) };

export default defineConfig({
  plugins: [react({ include: /\.tsx$/ }), vue(), api, greeting],
  server: address,
  preview: address,
});
