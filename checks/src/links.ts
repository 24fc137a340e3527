import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { anchorsOf, linksOf } from './pages.js';

function leadsSomewhere(from: string, link: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(from), file) : from;
  if (!existsSync(target)) return false;
  return (
    !anchor || !target.endsWith('.md') || anchorsOf(readFileSync(target, 'utf8')).includes(anchor)
  );
}

/** The relative links of a Markdown file that lead to no file or to no heading. */
export const deadLinksOf = (file: string): string[] =>
  linksOf(readFileSync(file, 'utf8'))
    .filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(file, link))
    .map((link) => `${file}: ${link}`);
