// @vitest-environment node
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { bundle } from './common/bundle.js';

const entry = createRequire(import.meta.url).resolve('@treestate/react');

it('begins with the directive that lets server components import it', () => {
  expect(readFileSync(entry, 'utf8')).toMatch(/^'use client';/);
});

it("fits in 1,500 bytes, and imports only React and core's main entry point", async () => {
  const { gzipped, imports } = await bundle(entry);
  expect(gzipped).toBeLessThanOrEqual(1500);
  expect(imports).toEqual(['@treestate/core', 'react']);
});
