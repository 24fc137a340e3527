import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Tree } from '@treestate/core';
import { toDot } from '../format/to-dot.js';
import { toMermaid } from '../format/to-mermaid.js';
import { toText } from '../format/to-text.js';
import { toSvg } from '../svg/to-svg.js';
import { quote } from '../values/index.js';
import { type Exported, loadTrees, namesOf, select } from './load-trees.js';
import { EXIT, type Report, UsageError } from './report.js';

interface Format {
  readonly name: string;
  readonly draw: (tree: Tree) => string | Promise<string>;
  readonly endings: readonly string[];
  /** Whether diagrams can follow one another in a file. */
  readonly holdsMany: boolean;
}

const FORMATS: readonly Format[] = [
  { name: 'text', draw: toText, endings: ['.txt'], holdsMany: true },
  { name: 'dot', draw: toDot, endings: ['.dot', '.gv'], holdsMany: true },
  { name: 'mermaid', draw: toMermaid, endings: ['.mmd', '.mermaid'], holdsMany: false },
  { name: 'svg', draw: toSvg, endings: ['.svg'], holdsMany: false },
];

interface DiagramOptions {
  readonly format?: string;
  readonly tree?: string;
  readonly out?: string;
}

export async function diagram(file: string, options: DiagramOptions): Promise<Report> {
  const { out } = options;
  if (out !== undefined && /\.([cm]?[jt]s|[jt]sx)$/i.test(out)) {
    throw new UsageError(`--out would put a diagram in the source file ${out}. Name another.`);
  }
  const format = formatOf(options);

  const all = select(await loadTrees(file), options.tree);
  const trees = format.holdsMany ? all : [onlyOne(all, file, format)];
  const diagrams = await Promise.all(trees.map(({ tree }) => format.draw(tree)));
  const output = diagrams.map((text) => `${text.trimEnd()}\n`).join('\n');
  if (out === undefined) return { output, code: EXIT.ok };

  try {
    await mkdir(dirname(out), { recursive: true });
    await writeFile(out, output);
  } catch (error) {
    throw new UsageError(`could not write ${out}. ${(error as Error).message}`);
  }
  return { output: '', code: EXIT.ok };
}

function formatOf({ format, out = '' }: DiagramOptions): Format {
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
  throw new UsageError(`no format ${quote(format)}. Use text, dot, mermaid or svg.`);
}

/** A tree that another one nests is a part of that one, so it is no rival. */
function onlyOne(trees: readonly Exported[], file: string, { name }: Format): Exported {
  const nests = (outer: Tree, inner: Tree): boolean =>
    [...outer.states.values()].some(({ config: { machine } }) => machine?.tree === inner);
  const outermost = trees.filter((inner) => !trees.some(({ tree }) => nests(tree, inner.tree)));
  if (outermost.length === 1) return outermost[0]!;
  throw new UsageError(
    `${file} exports several trees, and ${name} holds one. Choose with --tree: ${namesOf(trees)}.`,
  );
}
