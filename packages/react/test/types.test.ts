// @vitest-environment node
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { markedErrors, reportedErrors } from './common/diagnostics.js';

it('compiles the tests, and rejects each marked line for the marked reason', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  expect(reportedErrors(tsc, import.meta.dirname)).toEqual(markedErrors(import.meta.dirname));
}, 300_000);
