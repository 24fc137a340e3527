import { analyze, type Finding } from '../analyze/analyze.js';
import { nameText, printable } from '../values/index.js';
import { type Exported, loadTrees, select } from './load-trees.js';
import { EXIT, type Report } from './report.js';

interface CheckOptions {
  readonly tree?: string;
  readonly strict?: boolean;
}

export async function check(files: readonly string[], options: CheckOptions): Promise<Report> {
  const loaded: (Exported & { file: string })[] = [];
  for (const file of files) {
    for (const exported of await loadTrees(file)) loaded.push({ ...exported, file });
  }

  const trees = select(loaded, options.tree);
  const lines: string[] = [];
  let problemCount = 0;
  let unknownCount = 0;
  for (const { file, name, tree } of trees) {
    const { problems, unknowns } = analyze(tree);
    problemCount += problems.length;
    unknownCount += unknowns.length;
    const rows = [
      ...problems.map((finding) => row('problem', finding)),
      ...unknowns.map((finding) => row('unknown', finding)),
    ];
    lines.push(printable(`${file}: ${name}${rows.length ? '' : ': ok'}`), ...rows);
  }

  const totals = `${count(problemCount, 'problem')} and ${count(unknownCount, 'unknown')}`;
  lines.push('', `${totals} in ${count(trees.length, 'tree')}.`, '');
  const fails = problemCount > 0 || (options.strict && unknownCount > 0);
  return { output: lines.join('\n'), code: fails ? EXIT.problems : EXIT.ok };
}

function row(verdict: string, { kind, within, message }: Finding): string {
  const place = within.length ? `In the machine of ${within.map(nameText).join(' / ')}: ` : '';
  return `  ${verdict}  ${kind.padEnd(11)}  ${place}${message}`;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
