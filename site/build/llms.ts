// The manual as plain Markdown, for language models: https://llmstxt.org describes the index.
import { posix } from 'node:path';
import { relink } from '../../scripts/links.js';
import { contents } from '../contents.js';
import { type Files, read } from './files.js';

const INTRODUCTION = `# Treestate

> Hierarchical state machines for TypeScript, with React hooks, Vue composables and offline devtools.

Treestate is not XState, and its words differ. \`defineTree\` makes a definition, and \`createMachine\` makes one run of it. Events are called messages, and data belongs to a state. This manual is also installed with the library, in \`node_modules/@treestate/core/docs\`.
`;

/** The first sentence of a page's opening paragraph, as plain text. */
export function summaryOf(markdown: string): string {
  const paragraph = /^# .+\n\n(?!```|[#|<>-])([^]+?)\n\n/m.exec(markdown)?.[1] ?? '';
  const text = paragraph
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[`*]|\b_|_\b/g, '')
    .replace(/\s+/g, ' ');
  return text.split(/(?<=\.) /)[0]!;
}

/** A page as it reads from `folder` on the site. What is not in the manual is only named. */
function pageFrom(folder: string, path: string): string {
  return relink(`docs/${path}`, read(`docs/${path}`), (target) => {
    if (!/^docs\/.+\.(md|png|svg)$/.test(target)) return undefined;
    return posix.relative(
      folder,
      target.endsWith('.md') ? target.replace('docs', 'markdown') : `files/${target}`,
    );
  });
}

export function stageLlms(files: Files): void {
  const index = [INTRODUCTION];
  const whole = [INTRODUCTION];
  for (const { title, pages } of contents) {
    const entries = Object.entries(pages).map(([path, name]) => {
      const address = `markdown/${path}`;
      files.set(`public/${address}`, pageFrom(posix.dirname(address), path));
      whole.push(pageFrom('.', path));
      const summary = summaryOf(read(`docs/${path}`));
      return `- [${name}](${address})${summary && `: ${summary}`}\n`;
    });
    index.push(`## ${title}\n\n${entries.join('')}`);
  }
  index.push('## Optional\n\n- [The whole manual in one file](llms-full.txt)\n');
  files.set('public/llms.txt', index.join('\n'));
  files.set('public/llms-full.txt', whole.join('\n'));
}
