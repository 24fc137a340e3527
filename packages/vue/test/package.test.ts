// @vitest-environment node
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { bundle } from '../../react/test/common/bundle.js';

it("fits in 1,500 bytes, and imports only Vue and core's main entry point", async () => {
  const { gzipped, imports } = await bundle(
    createRequire(import.meta.url).resolve('@treestate/vue'),
  );
  expect(gzipped).toBeLessThanOrEqual(1500);
  expect(imports).toEqual(['@treestate/core', 'vue']);
});
