import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { hint, quote } from '../values/index.js';
import type { Arguments } from './arguments.js';
import { onlyOne } from './pick-trees.js';
import { type Command, EXIT } from './report.js';
import { UsageError } from './source/usage-error.js';
import type { Job } from './runner/jobs.js';
import { isModule } from './source/paths.js';
import { survey } from './survey.js';

interface Format {
  readonly name: Exclude<Job, 'analyze' | 'nestedSvg'>;
  readonly endings: readonly string[];
  /** Whether diagrams can follow one another in a file. */
  readonly holdsMany: boolean;
}

const FORMATS: readonly Format[] = [
  { name: 'text', endings: ['.txt'], holdsMany: true },
  { name: 'dot', endings: ['.dot', '.gv'], holdsMany: true },
  { name: 'mermaid', endings: ['.mmd', '.mermaid'], holdsMany: false },
  { name: 'svg', endings: ['.svg'], holdsMany: false },
];

export function diagram(options: Arguments): Command {
  const { out, targets } = options;
  if (out !== undefined && isModule(out.toLowerCase())) {
    throw new UsageError(`--out would put a diagram in the source file ${out}. Name another.`);
  }
  const { name, holdsMany } = formatOf(options);
  // The other formats always draw nested machines.
  const job = name === 'svg' && options.nested ? 'nestedSvg' : name;

  return async (inputs) => {
    const { results, failures } = await survey(job, { ...options, inputs }, (trees) =>
      holdsMany ? trees : [onlyOne(trees, targets[0]!, name)],
    );
    const output = results.map(({ result }) => `${result.trimEnd()}\n`).join('\n');
    const code = failures.length ? EXIT.error : EXIT.ok;
    if (out === undefined) return { output, failures, code };
    // A part of the diagrams must not replace the whole that an earlier run wrote.
    if (!failures.length) await write(out, output);
    return { output: '', failures, code };
  };
}

async function write(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new UsageError(`could not write ${path}. ${(error as Error).message}`);
  }
}

function formatOf({ format, out = '' }: Arguments): Format {
  if (format === undefined) {
    const ending = extname(out).toLowerCase();
    const implied = ending ? FORMATS.find(({ endings }) => endings.includes(ending)) : FORMATS[0];
    if (implied) return implied;
    const known = FORMATS.flatMap(({ endings }) => endings).join(', ');
    throw new UsageError(
      `no format ends in ${quote(ending)}. Use one of ${known}, or give --format.`,
    );
  }
  const named = FORMATS.find(({ name }) => name === format);
  if (named) return named;
  const names = FORMATS.map(({ name }) => name);
  const fix = hint(format, names) || ' Use text, dot, mermaid or svg.';
  throw new UsageError(`no format ${quote(format)}.${fix}`);
}
