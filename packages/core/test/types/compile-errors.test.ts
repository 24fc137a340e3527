import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, type Diagnostic, surprises, versions } from '../support/diagnostics.js';

const folder = new URL('fixtures/', import.meta.url);
const fixtures = Object.fromEntries(
  readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), 'utf8')]),
);

const project = await createProject();
afterAll(() => project.remove());

const STRICTEST = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

describe.each(versions)('TypeScript %s', (version) => {
  let diagnostics: Diagnostic[];
  beforeAll(async () => void ({ diagnostics } = await project.compile(version, fixtures)));

  test.each(Object.keys(fixtures))('reports the errors that %s marks, and no others', (name) => {
    const own = diagnostics.filter(({ file }) => file === name);
    expect(surprises(fixtures[name]!, own).join('\n\n')).toBe('');
  });

  test("accepts every entry point's declarations under the strictest options", async () => {
    const entries = ['', '/persist', '/builder', '/lifecycle', '/testing'];
    const files = {
      'account.ts': fixtures['account.ts']!,
      'entries.ts': entries
        .map((path, i) => `export * as entry${i} from '@treestate/core${path}';`)
        .join('\n'),
    };
    const options = { ...STRICTEST, skipLibCheck: false, skipDefaultLibCheck: true };
    expect((await project.compile(version, files, options)).diagnostics).toEqual([]);
  });
});
