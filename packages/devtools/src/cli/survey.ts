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
  const runner = new Runner({ timeout: options.timeout, onInput: options.inputs.add });
  let progress: Progress | undefined;
  try {
    const { trees, failures, passedOver } = await findTrees(runner, options);
    const results: Survey<JobResults[J]>['results'][number][] = [];
    const verb = job === 'analyze' ? 'Checking' : 'Drawing';
    progress = new Progress();
    for (const tree of progress.over(verb, trees.length ? narrow(trees) : [], ({ name }) => name)) {
      const { file, name } = tree;
      const what = `${job === 'analyze' ? 'check' : 'draw'} ${name} of ${file.name}`;
      const result = await runner.perform(job, file.path, name).catch(noteIn(failures, file, what));
      if (result !== undefined) results.push({ tree, result });
    }
    return { results, failures, passedOver };
  } finally {
    progress?.end();
    await runner.close();
  }
}

/** Finds the modules, has a runner load them, and picks their trees. */
export async function findTrees(
  runner: Runner,
  options: SurveyOptions,
): Promise<{ trees: FoundTree[]; failures: Failure[]; passedOver: string[] }> {
  const { targets, tree: wanted } = options;
  const files = findFiles(targets);
  const progress = new Progress();
  const failures: Failure[] = [];
  const found: FoundTree[] = [];
  try {
    const candidates = await worthLoading(files, options, progress);
    for (const file of progress.over('Loading', candidates, ({ name }) => name)) {
      const module = await runner
        .load(file.path)
        .catch(noteIn(failures, file, `load ${file.name}`));
      if (!module) continue;
      found.push(...module.trees.map((tree) => ({ ...tree, file })));
      if (file.isNamed && !module.trees.length) {
        failures.push({ file: file.name, message: noTreeIn(file, module.exports, files) });
      }
    }
  } finally {
    progress.end();
  }

  const trees = pickTrees(found, wanted);
  if (found.length && !trees.length) failures.push({ message: noSuchTree(wanted!, found) });
  if (!found.length && !failures.length) failures.push({ message: noTreeAtAll(targets, files) });
  const told = new Set([
    ...found.map(({ file }) => file.name),
    ...failures.map(({ file }) => file),
  ]);
  const passedOver = files.map(({ name }) => name).filter((name) => !told.has(name));
  return { trees, failures, passedOver };
}

const noteIn = (failures: Failure[], file: SourceFile, what: string) => (error: unknown) => {
  if (!(error instanceof RunError)) throw error;
  failures.push({ file: file.name, message: `could not ${what}.\n${error.message}` });
};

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
