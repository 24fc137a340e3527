import { svelte } from '@sveltejs/vite-plugin-svelte';

export default {
  plugins: [svelte()],
  preview: { host: '127.0.0.1', port: Number(process.env.PORT ?? 4173) },
};
