import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type Plugin } from 'vite';
import { createApiHandler } from './server/api.js';

const api: Plugin = {
  name: 'demo-api',
  configureServer: ({ middlewares }) => void middlewares.use('/api', createApiHandler()),
  configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', createApiHandler()),
};

const { PORT } = process.env;
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65_535)) {
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(PORT)}.`);
}

// A port that was asked for is used or the start fails. Otherwise Vite finds a free one.
const address = { host: '127.0.0.1', ...(PORT && { port: Number(PORT), strictPort: true }) };

export default defineConfig({
  plugins: [react({ include: /\.tsx$/ }), vue(), api],
  server: address,
  preview: address,
});
