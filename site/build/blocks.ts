import { slug } from 'github-slugger';

export interface Block {
  /** Where it is in its page's text, fences included. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly indent: string;
  readonly fence: string;
  readonly language: string;
  /** What follows the language, such as `file=door.ts` or `diagram`. A bare mark's value is `''`. */
  readonly marks: ReadonlyMap<string, string>;
  readonly code: string;
  /** The heading above it, numbered if an earlier block has the same. */
  readonly title: string;
  readonly slug: string;
}

const HEADING_OR_BLOCK =
  /^#+ (?<heading>.+)|^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<body>[^]*?)^\k<indent>\k<fence>$/gm;

export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let above = '';
  let count = 0;
  for (const match of markdown.matchAll(HEADING_OR_BLOCK)) {
    const { heading, indent = '', fence = '', info = '', body = '' } = match.groups!;
    if (heading) {
      [above, count] = [heading.replaceAll('`', ''), 0];
      continue;
    }
    const [language = '', ...marks] = info.trim().split(/\s+/);
    if (language.startsWith('ts')) count++;
    const title = count > 1 ? `${above} (${count})` : above;
    blocks.push({
      start: match.index,
      end: match.index + match[0].length,
      line: markdown.slice(0, match.index).split('\n').length,
      marks: new Map(marks.map((mark) => [mark.split('=')[0]!, mark.split('=')[1] ?? ''])),
      code: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
      slug: slug(title),
      ...{ indent, fence, language, title },
    });
  }
  return blocks;
}

const IMPORT = /^import (?<type>type )?\{(?<names>[^}]*)\} from '(?<from>[^']+)';\n+/gm;

/** A block as one module: the `file=` blocks that it imports come first, under one list of imports. */
export function standalone(block: Block, page: readonly Block[]): string {
  const imports = new Map<string, Map<string, string>>();
  const bodies: string[] = [];
  const seen = new Set([block]);

  const add = ({ code }: Block): void => {
    const body = code.replace(IMPORT, (whole, type = '', names: string, from: string) => {
      if (from.startsWith('.')) {
        const stem = (path = ''): string => path.replace(/^\.\/|\.[jt]sx?$/g, '');
        const file = page.find(({ marks }) => stem(marks.get('file')) === stem(from));
        if (!file) return whole;
        if (!seen.has(file) && seen.add(file)) add(file);
        return '';
      }
      const known = imports.get(from) ?? new Map<string, string>();
      for (const name of names.split(',').map((each) => each.trim())) {
        const bare = name.replace(/^type /, '');
        if (name && known.get(bare) !== bare) known.set(bare, type + name);
      }
      imports.set(from, known);
      return '';
    });
    bodies.push(body);
  };
  add(block);

  if (seen.size === 1) return block.code;
  const lines = [...imports].map(
    ([from, names]) => `import { ${[...names.values()].join(', ')} } from '${from}';\n`,
  );
  return [lines.join(''), ...bodies].join('\n');
}
