import type { Analysis, Finding } from '../analyze/analyze.js';
import { nameText, printable } from '../values/index.js';
import type { Arguments } from './arguments.js';
import { findFiles } from './find/find-files.js';
import { type Command, EXIT } from './report.js';
import type { Inputs } from './source/inputs.js';
import { type Survey, survey } from './survey.js';

export function check(options: Arguments): Command {
  return async (inputs) => {
    const checked = await settleProvided(
      await survey('analyze', { ...options, inputs }),
      options,
      inputs,
    );
    const { failures } = checked;
    const output = options.json ? asJson(checked) : asText(checked);
    if (failures.length) return { output, failures, code: EXIT.error };
    const fails = total(checked, 'problems') || (options.strict && total(checked, 'unknowns'));
    return { output, code: fails ? EXIT.problems : EXIT.ok };
  };
}

/** Drops the unknowns about names that some `provide` among the files implements. */
async function settleProvided(
  checked: Survey<Analysis>,
  { targets }: Arguments,
  inputs: Inputs,
): Promise<Survey<Analysis>> {
  if (!checked.results.some(({ result }) => result.unknowns.some(({ uses }) => uses)))
    return checked;
  const { providedIn } = await import('./find/provided.js');
  const paths = findFiles(targets).map(({ path }) => path);
  for (const path of paths) inputs.add(path);
  const isProvided = providedIn(paths);
  const results = checked.results.map(({ tree, result: { problems, unknowns } }) => ({
    tree,
    result: { problems, unknowns: unknowns.filter(({ uses }) => !uses || !isProvided(uses)) },
  }));
  return { ...checked, results };
}

const total = ({ results }: Survey<Analysis>, list: 'problems' | 'unknowns'): number =>
  results.reduce((sum, { result }) => sum + result[list].length, 0);

/** On one line, so that with `--watch` each line is a run. */
function asJson({ results, failures, passedOver }: Survey<Analysis>): string {
  const trees = results.map(({ tree: { file, name, id }, result }) => ({
    file: file.name,
    name,
    id: id ?? null,
    ...result,
  }));
  const failed = failures.map(({ file = null, message }) => ({ file, message }));
  return `${printable(JSON.stringify({ trees, failures: failed, passedOver }))}\n`;
}

function asText(checked: Survey<Analysis>): string {
  const { results, failures } = checked;
  if (!results.length) return '';
  const lines = results.flatMap(({ tree: { file, name }, result: { problems, unknowns } }) => {
    const rows = [
      ...problems.map((finding) => row('problem', finding)),
      ...unknowns.map((finding) => row('unknown', finding)),
    ];
    return [printable(`${file.name}: ${name}${rows.length ? '' : ': ok'}`), ...rows];
  });

  const problems = count(total(checked, 'problems'), 'problem');
  const unknowns = count(total(checked, 'unknowns'), 'unknown');
  const failedFiles = new Set(failures.map(({ file }) => file)).size;
  const failed = failedFiles ? ` ${count(failedFiles, 'file')} failed.` : '';
  const totals = `${problems} and ${unknowns} in ${count(results.length, 'tree')}.${failed}`;
  return [...lines, '', totals, ''].join('\n');
}

function row(verdict: string, { kind, within, message }: Finding): string {
  const place = within.length ? `In the machine of ${within.map(nameText).join(' / ')}: ` : '';
  return `  ${verdict}  ${kind.padEnd(11)}  ${place}${message}`;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
