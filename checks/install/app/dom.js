import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<main></main>');
for (const name of ['window', 'document', 'navigator', 'Element', 'SVGElement']) {
  globalThis[name] ??= window[name];
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
