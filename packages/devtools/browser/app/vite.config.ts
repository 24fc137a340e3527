import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'error',
  // StrictMode does nothing in React's production build.
  define: { 'process.env.NODE_ENV': '"development"' },
  // Guards and actions are drawn by name.
  build: { minify: false },
  preview: { host: '127.0.0.1', strictPort: true },
});
