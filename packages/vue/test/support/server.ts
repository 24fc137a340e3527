import { onTestFinished } from 'vitest';
import { type App, type Component, createSSRApp, type Plugin } from 'vue';
import { renderToString } from 'vue/server-renderer';

const createApp = (page: Component, plugins: Plugin[]): App =>
  plugins.reduce((app, plugin) => app.use(plugin), createSSRApp(page));

export const serve = (page: Component, ...plugins: Plugin[]): Promise<string> =>
  renderToString(createApp(page, plugins));

/** A mismatch goes to the console, and so fails the test. */
export function hydrate(html: string, page: Component, ...plugins: Plugin[]): HTMLElement {
  const container = document.createElement('div');
  container.innerHTML = html;
  const app = createApp(page, plugins);
  app.mount(container);
  onTestFinished(() => app.unmount());
  return container;
}
