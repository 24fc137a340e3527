// Vite's aliases reach the tests and the hooks, but not what Node loads: React DOM and Testing
// Library. This sends their `require` calls to React 18 too.
import Module, { createRequire } from 'node:module';
import { version } from 'react';

const require = createRequire(import.meta.url);
const load = Module.prototype.require;

Module.prototype.require = function (this: Module, id: string): unknown {
  const alias = id.replace(/^react(-dom)?(?=\/|$)/, '$&-18');
  return load.call(this, alias === id ? id : require.resolve(alias));
};

for (const loaded of [version, require('react').version, require('react-dom').version]) {
  if (!loaded.startsWith('18.')) throw new Error(`Expected React 18, but loaded ${loaded}.`);
}
