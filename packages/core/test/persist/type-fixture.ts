import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, type Project, surprises, versions } from '../support/diagnostics.js';

/** Compiles a user's module with each supported TypeScript. */
export function testTypesOf(fixture: URL): void {
  let project: Project;
  beforeAll(async () => void (project = await createProject()));
  afterAll(() => project.remove());

  test.each(versions)(
    'TypeScript %s reports the marked errors, and no others',
    { timeout: 180_000 },
    async (version) => {
      const source = await readFile(fixture, 'utf8');
      const { diagnostics } = await project.compile(version, { 'user.ts': source });
      expect(surprises(source, diagnostics).join('\n\n')).toBe('');
    },
  );
}
