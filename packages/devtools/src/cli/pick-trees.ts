import { hint, listText, quote } from '../values/index.js';
import type { SourceFile } from './find/find-files.js';
import { UsageError } from './source/usage-error.js';
import type { TreeSummary } from './runner/protocol.js';

export interface FoundTree extends TreeSummary {
  readonly file: SourceFile;
}

/** Each tree once, or only those that go by `wanted`: as an export's name, or else as an id. */
export function pickTrees(trees: readonly FoundTree[], wanted: string | undefined): FoundTree[] {
  const byName = trees.filter(({ name }) => wanted === undefined || name === wanted);
  const chosen = byName.length ? byName : trees.filter(({ id }) => id === wanted);

  // In a folder, a tree is listed under its own module and not under an index that passes it on.
  const isAtHome = ({ file, home }: FoundTree): boolean => file.isNamed || file.path === home;
  const best = new Map<string, FoundTree>();
  for (const tree of chosen) {
    const rival = best.get(tree.key);
    if (!rival || (!isAtHome(rival) && isAtHome(tree))) best.set(tree.key, tree);
  }
  return chosen.filter((tree) => best.get(tree.key) === tree);
}

export function noSuchTree(wanted: string, trees: readonly FoundTree[]): string {
  const known = trees.flatMap(({ name, id }) => (id === undefined ? [name] : [name, id]));
  return `no tree ${quote(wanted)}.${hint(wanted, known)} Choose from ${namesOf(trees)}.`;
}

/** A tree that another one nests is a part of that one, so it is no rival. */
export function onlyOne(trees: readonly FoundTree[], target: string, format: string): FoundTree {
  const nested = new Set(trees.flatMap(({ key, nests }) => nests.filter((each) => each !== key)));
  const outermost = trees.filter(({ key }) => !nested.has(key));
  if (outermost.length === 1) return outermost[0]!;

  const files = [...new Set(trees.map(({ file }) => file.name))];
  const fix =
    new Set(trees.map(({ name }) => name)).size === trees.length
      ? `Choose with --tree: ${namesOf(trees)}.`
      : `Name one of its files: ${listText(files, 20)}.`;
  throw new UsageError(`${target} exports several trees, and ${format} holds one. ${fix}`);
}

const namesOf = (trees: readonly FoundTree[]): string =>
  listText([...new Set(trees.map(({ name }) => name))], 20);
