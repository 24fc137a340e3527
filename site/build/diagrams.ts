import { toSvg } from '@treestate/devtools';
import { player } from '../.vitepress/theme/hero-tree.js';
import type { Files } from './files.js';

/** A diagram follows the reader's system. On the site it has to follow the site's own switch. */
const DARK = '@media (prefers-color-scheme: dark)';

/** Stages a light and a dark image, and returns their size. */
export async function stageDiagram(
  files: Files,
  path: string,
  tree: Parameters<typeof toSvg>[0],
): Promise<{ width: number; height: number }> {
  const svg = await toSvg(tree, undefined, { nested: true });
  files.set(`public${path}.light.svg`, svg.replace(DARK, '@media not all'));
  files.set(`public${path}.dark.svg`, svg.replace(DARK, '@media all'));
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg)!;
  return { width: Number(width), height: Number(height) };
}

/** The home page's chart is part of the page, so that its states can be lit. */
export async function stageHero(files: Files): Promise<void> {
  files.set('hero.json', JSON.stringify((await toSvg(player)).replace(DARK, 'html.dark')));
}
