import type { Host } from './host.js';

/** Vitest would obey this too, if it stood in a test file. */
export const IN_JSDOM = '/** @jest-environment jsdom */';

/** Runs Jest, which must pass and log nothing. Resolves with the titles of the tests that passed. */
export async function runJest(host: Host, ...args: string[]): Promise<string[]> {
  const options = [
    '--runInBand',
    '--no-watchman',
    '--testTimeout=60000',
    '--cacheDirectory=.cache',
  ];
  const report = ['--json', `--outputFile=${host.folder}/report.json`];
  const { stdout, stderr } = await host.run('jest', ...options, ...report, ...args);
  if (/console\.(error|warn)|did not exit/.test(stdout + stderr)) throw new Error(stdout + stderr);

  const files: { assertionResults: { title: string; status: string }[] }[] = JSON.parse(
    host.read('report.json'),
  ).testResults;
  return files
    .flatMap(({ assertionResults }) => assertionResults)
    .flatMap(({ title, status }) => (status === 'passed' ? [title] : []));
}
