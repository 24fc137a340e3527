import solid from 'vite-plugin-solid';

export default {
  plugins: [solid()],
  preview: { host: '127.0.0.1', port: Number(process.env.PORT ?? 4173) },
};
