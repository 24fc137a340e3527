import { marked, type Token, type Tokens } from 'marked';
import { exists, filesIn, packages, read } from './workspace.js';

export interface Page {
  readonly path: string;
  readonly text: string;
}

export interface Block {
  readonly page: string;
  /** Where its fence opens. */
  readonly line: number;
  /** The name it is saved under, in a folder that it shares with the rest of its page. */
  readonly file: string;
  readonly code: string;
  readonly runs: boolean;
}

const LANGUAGES = ['ts', 'tsx', 'vue'];
/** The last three are for the site. */
const MARK = /^(norun|file=.+|diagram(=.+)?|nodiagram|playground)$/;
const UNCHECKED_ALIASES = ['typescript', 'js', 'javascript', 'jsx'];

/** The manual. `PAGE=react` narrows it to the pages whose path contains that. */
export const pages: Page[] = [
  'README.md',
  ...filesIn('docs', '.md'),
  'site/README.md',
  'site/pages/index.md',
  ...packages.map((folder) => `${folder}/README.md`),
]
  .filter((path) => exists(path) && path.includes(process.env.PAGE ?? ''))
  .map((path) => ({ path, text: read(path) }));

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

const quotedFileOf = (info = ''): string | undefined => /\sfrom=(\S+)/.exec(info)?.[1];

/** The blocks marked `from=path`. Each shows a part of a file in `hosts`, and is run there. */
export const quotesOf = ({ text }: Page): { file: string; code: string }[] =>
  tokensOf(text).flatMap((token) => {
    const file = token.type === 'code' && quotedFileOf(token.lang);
    return file ? [{ file, code: token.text as string }] : [];
  });

export function blocksOf({ path, text }: Page): Block[] {
  const lines = text.split('\n');
  const blocks: Block[] = [];
  let line = 0;
  for (const token of tokensOf(text)) {
    if (token.type !== 'code' || !token.lang) continue;
    const { lang: info = '', text: code } = token as Tokens.Code;
    line = lines.findIndex((each, i) => i >= line && each.endsWith(`\`\`\`${info}`)) + 1;

    const [language = '', ...marks] = info.split(/\s+/);
    if (quotedFileOf(info)) continue;
    if (UNCHECKED_ALIASES.includes(language)) {
      throw new Error(`${path}:${line}: mark this block ts or tsx, so that it is checked.`);
    }
    if (!LANGUAGES.includes(language)) continue;
    const unknown = marks.find((mark) => !MARK.test(mark));
    if (unknown) throw new Error(`${path}:${line}: unknown mark "${unknown}".`);

    const name = marks.find((mark) => mark.startsWith('file='))?.slice('file='.length);
    const file = name ?? `line-${line}.${language}`;
    if (blocks.some((block) => block.file === file)) {
      throw new Error(`${path}:${line}: this page already has a ${file}.`);
    }
    blocks.push({ page: path, line, file, code, runs: !marks.includes('norun') });
  }
  return blocks;
}

export const linksOf = (text: string): string[] =>
  tokensOf(text).flatMap((token) =>
    token.type === 'link' || token.type === 'image' ? [token.href as string] : [],
  );

/** The anchors that GitHub gives a page's headings. */
export const anchorsOf = (text: string): string[] =>
  tokensOf(text)
    .filter((token): token is Tokens.Heading => token.type === 'heading')
    .map((heading) =>
      heading.text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
