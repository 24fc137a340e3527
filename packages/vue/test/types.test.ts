// @vitest-environment node
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { markedErrors, reportedErrors } from '../../react/test/common/diagnostics.js';

it('compiles the tests and templates, and rejects each marked line for the marked reason', () => {
  const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js');
  expect(reportedErrors(vueTsc, import.meta.dirname)).toEqual(markedErrors(import.meta.dirname));
}, 300_000);
