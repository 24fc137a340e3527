// The manual links to files and folders elsewhere in the repository. Each gets a page of its own.
import { statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { filesIn, read, root } from './files.js';

const MAX_LINES = 600;
/** A folder with more files than this only names them. */
const MAX_LINKED = 24;

const LANGUAGES: Record<string, string> = { '.cjs': 'js', '.mjs': 'js', '.yml': 'yaml' };
const HIGHLIGHTED = /^\.(tsx?|js|vue|svelte|json|ya?ml|html|css|sql|[cm]js)$/;

/** Markdown that shows a file or a folder. Its links are relative to the folder that holds `path`. */
export function sourcePage(path: string): string {
  if (path.endsWith('.md')) return read(path);
  const body = statSync(join(root, path)).isDirectory() ? listOf(path) : codeOf(path);
  return `# \`${path}\`\n\n${body}\n`;
}

function listOf(folder: string): string {
  const names = filesIn(join(root, folder));
  const linkTo = (name: string): string => encodeURI(`${posix.basename(folder)}/${name}`);
  return names
    .map((name) =>
      names.length > MAX_LINKED ? `- \`${name}\`` : `- [\`${name}\`](${linkTo(name)})`,
    )
    .join('\n');
}

function codeOf(file: string): string {
  const text = read(file);
  if (text.includes('\0')) return 'This file is not text. It is in the repository.';
  const lines = text.trimEnd().split('\n');
  const extension = extname(file);
  const language = HIGHLIGHTED.test(extension)
    ? (LANGUAGES[extension] ?? extension.slice(1))
    : 'text';
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((ticks) => ticks.length));
  const fence = '`'.repeat(longest + 1);
  const rest = lines.length > MAX_LINES ? '\n\nThe rest of this file is in the repository.' : '';
  return `${fence}${language}\n${lines.slice(0, MAX_LINES).join('\n')}\n${fence}${rest}`;
}
