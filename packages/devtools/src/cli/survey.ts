import { listText } from '../values/index.js';
import { findFiles, type SourceFile } from './find/find-files.js';
import { type FoundTree, noSuchTree, pickTrees } from './pick-trees.js';
import { Progress } from './progress.js';
import type { Failure } from './report.js';
import type { Job, JobResults } from './runner/jobs.js';
import { RunError, Runner } from './runner/runner.js';
import type { Inputs } from './source/inputs.js';

export interface SurveyOptions {
  /** Files, folders and globs. */
  readonly targets: readonly string[];
  readonly tree?: string;
  /** In seconds, for each module. */
  readonly timeout: number;
  /** Collects the files that the result depends on. */
  readonly inputs: Inputs;
}

export interface Survey<Result> {
  readonly results: readonly { readonly tree: FoundTree; readonly result: Result }[];
  readonly failures: readonly Failure[];
  /** The modules of folders and globs that export no tree of their own. */
  readonly passedOver: readonly string[];
}

/** Finds the modules, loads them, picks their trees and does a job with each. */
export async function survey<J extends Job>(
  job: J,
  options: SurveyOptions,
  narrow: (trees: FoundTree[]) => FoundTree[] = (trees) => trees,
): Promise<Survey<JobResults[J]>> {
  const { targets, tree: wanted, timeout, inputs } = options;
  const files = findFiles(targets);
  const runner = new Runner({ timeout, onInput: inputs.add });
  const progress = new Progress();
  const failures: Failure[] = [];
  const failed = (file: SourceFile, what: string) => (error: unknown) => {
    if (!(error instanceof RunError)) throw error;
    failures.push({ file: file.name, message: `could not ${what}.\n${error.message}` });
  };

  try {
    const candidates = await worthLoading(files, options, progress);
    const found: FoundTree[] = [];
    for (const file of progress.over('Loading', candidates, ({ name }) => name)) {
      const module = await runner.load(file.path).catch(failed(file, `load ${file.name}`));
      if (!module) continue;
      found.push(...module.trees.map((tree) => ({ ...tree, file })));
      if (file.isNamed && !module.trees.length) {
        failures.push({ file: file.name, message: noTreeIn(file, module.exports, files) });
      }
    }

    const picked = pickTrees(found, wanted);
    if (found.length && !picked.length) failures.push({ message: noSuchTree(wanted!, found) });
    if (!found.length && !failures.length) failures.push({ message: noTreeAtAll(targets, files) });

    const results: Survey<JobResults[J]>['results'][number][] = [];
    const verb = job === 'analyze' ? 'Checking' : 'Drawing';
    for (const tree of progress.over(
      verb,
      picked.length ? narrow(picked) : [],
      (each) => each.name,
    )) {
      const { file, name } = tree;
      const what = `${job === 'analyze' ? 'check' : 'draw'} ${name} of ${file.name}`;
      const result = await runner.perform(job, file.path, name).catch(failed(file, what));
      if (result !== undefined) results.push({ tree, result });
    }

    const told = new Set([
      ...found.map(({ file }) => file.name),
      ...failures.map(({ file }) => file),
    ]);
    const passedOver = files.map(({ name }) => name).filter((name) => !told.has(name));
    return { results, failures, passedOver };
  } finally {
    progress.end();
    await runner.close();
  }
}

async function worthLoading(
  files: SourceFile[],
  { tree, inputs }: SurveyOptions,
  progress: Progress,
): Promise<SourceFile[]> {
  if (files.every(({ isNamed }) => isNamed)) return files;
  const { Screen } = await import('./find/screen.js');
  const screen = new Screen(new Set(files.map(({ path }) => path)), inputs.add);
  const candidates: SourceFile[] = [];
  for (const file of progress.over('Reading', files, ({ name }) => name)) {
    const isWanted = tree !== undefined && screen.exports(file.path, tree);
    if (file.isNamed || isWanted || screen.mayExportTree(file.path)) candidates.push(file);
  }
  return candidates;
}

function noTreeIn(
  file: SourceFile,
  exports: readonly string[],
  files: readonly SourceFile[],
): string {
  const has = exports.length ? `It exports ${listText(exports, 8)}.` : 'It exports nothing.';
  const fix =
    files.length > 1 ? ' To pass over such files, name their folder or quote the glob.' : '';
  return `${file.name} exports no tree. ${has} Export what defineTree returns, or an XState machine.${fix}`;
}

function noTreeAtAll(targets: readonly string[], { length }: readonly SourceFile[]): string {
  const among =
    length === 1 ? 'Its one module exports none' : `None of its ${length} modules exports one`;
  return `found no tree in ${targets.join(' ')}. ${among}. Export what defineTree returns, or an XState machine.`;
}
