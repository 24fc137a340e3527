import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { relink } from '../../scripts/links.js';
import { contents } from '../contents.js';
import { Examples } from './examples.js';
import { type Files, filesIn, read, root } from './files.js';
import { summaryOf } from './llms.js';
import { sourcePage } from './sources.js';

const IMAGE = /\.(png|jpe?g|gif|webp|avif|svg)$/;
const OWN = /^(docs|site\/pages)\/(.+)\.md$/;

/** A page's address on the site, from its path in the repository. */
function routeOf(path: string): string {
  // VitePress gives a meaning to a leading dot, to `.html` and to brackets.
  const source = path.replace(/\.md$/, '').replace(/[.[\]]/g, '_');
  return OWN.exec(path)?.[2] ?? `source/${source}`;
}

/** Stages the site's own pages, the manual's, and whatever they link to. */
export async function stagePages(files: Files): Promise<void> {
  const titles = new Map([
    ['site/pages/index.md', 'Treestate'],
    ...contents.flatMap(({ pages }) =>
      Object.entries(pages).map(([path, title]) => [`docs/${path}`, title] as const),
    ),
  ]);
  const manual = filesIn(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const paths = new Set([
    ...titles.keys(),
    'site/pages/playground.md',
    ...manual.map((name) => `docs/${name}`),
  ]);
  const examples = new Examples(files);

  // The set grows as links lead to more of the repository.
  for (const path of paths) {
    const addressOf = (target: string): string => {
      if (!existsSync(join(root, target)))
        throw new Error(`${path} links to ${target}, which does not exist.`);
      if (IMAGE.test(target)) {
        files.set(`public/files/${target}`, readFileSync(join(root, target)));
        return `/files/${target}`;
      }
      paths.add(target);
      return `/${routeOf(target)}.md`;
    };
    const route = routeOf(path);
    const isOwn = OWN.test(path);
    let markdown = isOwn ? read(path) : sourcePage(path);
    const front = isOwn
      ? { description: summaryOf(markdown) }
      : { search: false, prev: false, next: false };
    if (isOwn)
      markdown = await examples.illustrate({
        path,
        route,
        markdown,
        title: titles.get(path) ?? route,
      });
    markdown = relink(path, markdown, addressOf);
    const hasFront = path.startsWith('site/pages/') && isOwn;
    files.set(
      `${route}.md`,
      hasFront ? markdown : `---\n${JSON.stringify(front)}\n---\n\n${markdown}`,
    );
  }
  files.set('examples.json', JSON.stringify(examples.playable));
}
