import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Tree } from '@treestate/core';
import { createJiti } from 'jiti';
import { isTree } from '../graph/index.js';
import { listText, preview, quote } from '../values/index.js';
import { UsageError } from './report.js';

export interface Exported {
  /** Its export's name. */
  readonly name: string;
  readonly tree: Tree;
}

/** The trees that a module exports, each once, and those of its exported machines and lifecycles. */
export async function loadTrees(file: string): Promise<Exported[]> {
  const exports = Object.entries(await load(file));
  // Of a tree's several names, `default` says the least.
  exports.sort(([a], [b]) => Number(a === 'default') - Number(b === 'default'));

  const found = exports.flatMap(([name, value]) => {
    const tree = treeIn(value);
    return tree ? { name, tree } : [];
  });
  if (found.length) return found;
  const names = exports.map(([name]) => name);
  const has = names.length ? `It exports ${listText(names, 8)}.` : 'It exports nothing.';
  throw new UsageError(`${file} exports no tree. ${has} Export what defineTree returns.`);
}

/** Each tree once, or only the one that goes by `wanted`. */
export function select<T extends Exported>(trees: readonly T[], wanted: string | undefined): T[] {
  const byName = trees.filter(({ name }) => wanted === undefined || name === wanted);
  const chosen = byName.length ? byName : trees.filter(({ tree }) => tree.id === wanted);
  if (!chosen.length) {
    throw new UsageError(`no tree ${quote(wanted!)}. Choose from ${namesOf(trees)}.`);
  }
  return chosen.filter((each) => each === chosen.find(({ tree }) => tree === each.tree));
}

export const namesOf = (trees: readonly Exported[]): string =>
  trees.map(({ name }) => name).join(', ');

function treeIn(value: unknown): Tree | undefined {
  try {
    return [value, (value as { tree?: unknown } | undefined)?.tree].find(isTree);
  } catch {
    // An export that throws when touched, such as a checked `env`, is not a tree.
    return undefined;
  }
}

async function load(file: string): Promise<object> {
  const path = resolve(file);
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    const isMissing = error.code === 'ENOENT' || error.code === 'ENOTDIR';
    throw new UsageError(isMissing ? `${file} does not exist.` : `${file}: ${error.message}`);
  });
  if (!stats.isFile()) throw new UsageError(`${file} is not a file. Name a module.`);
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) {
    throw new UsageError(`${file} is not a TypeScript or JavaScript module.`);
  }

  try {
    const jiti = createJiti(path, {
      fsCache: false,
      interopDefault: false,
      jsx: { runtime: 'automatic' },
      tsconfigPaths: true,
    });
    const loaded = await jiti.import(path);
    return isTree(loaded) ? { default: loaded } : Object(loaded);
  } catch (error) {
    throw new UsageError(`could not load ${file}.\n${explain(error)}`);
  }
}

/** The error, and the first place in the user's own code that its stack names. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return `It threw ${preview(error, { length: 200 })}.`;
  const place = error.stack
    ?.split('\n')
    .find((line) => /^\s+at .*:\d+/.test(line) && !/node_modules|node:|[\\/]dist[\\/]/.test(line));
  return [String(error).trim(), place].filter(Boolean).join('\n');
}
