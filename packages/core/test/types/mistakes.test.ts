import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, type Diagnostic, versions } from '../support/diagnostics.js';
import { missingInputs, wrongInputs } from './mistakes/missing-inputs.js';
import { glanceAt, moduleWith } from './mistakes/plant.js';
import { misspellings, misuses } from './mistakes/slips.js';
import { xstateFields } from './mistakes/xstate-fields.js';

// Each mistake has a module of its own, because one error in a definition can hide another.
const mistakes = [xstateFields, missingInputs, wrongInputs, misspellings, misuses]
  .flat()
  .map((mistake, index) => ({ ...mistake, file: `mistake-${index}.ts` }));

const files = {
  'correct.ts': moduleWith({}),
  ...Object.fromEntries(mistakes.map(({ file, source }) => [file, source])),
};

const project = await createProject();
afterAll(() => project.remove());

describe.each(versions)('TypeScript %s', (version) => {
  let diagnostics: Diagnostic[];
  beforeAll(async () => void ({ diagnostics } = await project.compile(version, files)), 600_000);
  const errorsIn = (name: string) => diagnostics.filter(({ file }) => file === name);

  test('accepts the module that has no mistake', () => {
    expect(errorsIn('correct.ts')).toEqual([]);
  });

  test.each(mistakes)('gives one error, which names the cause, for $code', (mistake) => {
    const errors = errorsIn(mistake.file).map(({ line, text }) => ({
      line,
      text: glanceAt(text.replace(/^TS\d+: /, '')),
    }));
    expect(errors).toEqual([{ line: mistake.line, text: expect.stringMatching(mistake.words) }]);
  });
});
