import { blank, parse, type Script } from './parse.js';

// A comment is matched too, so that a block inside one is passed over.
const BLOCK =
  /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?)(?:\/>|>([^]*?)<\/script\s*>)/dg;

interface Block extends Script {
  readonly start: number;
  readonly isSetup: boolean;
}

/**
 * What other modules can import by name from a Vue component: its plain `<script>`, on the lines
 * that it has in the file. The template and `<script setup>` matter only once it is mounted.
 */
export function vueScript(text: string): Script {
  const blocks = blocksOf(text);
  const plain = blocks.find(({ isSetup }) => !isSetup);
  if (!plain || !/\bexport\b(?!\s+(default|type|interface)\b)/.test(plain.code)) {
    return { code: '', language: 'js' };
  }
  const setup = blocks.find(({ isSetup }) => isSetup);
  const parts = [plain, ...(setup ? sharedImports(setup, plain) : [])];
  return { code: inPlace(parts, text), language: plain.language };
}

/** All the code of a Vue component, on the lines that it has in the file. It is not for running. */
export function wholeVueScript(text: string): Script {
  const blocks = blocksOf(text);
  return { code: inPlace(blocks, text), language: blocks[0]?.language ?? 'js' };
}

const inPlace = (parts: Pick<Block, 'code' | 'start'>[], text: string): string =>
  parts
    .sort((a, b) => a.start - b.start)
    .reduce((done, part) => done + blank(text.slice(done.length, part.start)) + part.code, '');

function blocksOf(text: string): Block[] {
  return [...text.matchAll(BLOCK)].flatMap((match) => {
    const [, attributes = '', code] = match;
    if (code === undefined) return [];
    const language = /\slang=["']?(\w+)/.exec(attributes)?.[1] ?? 'js';
    const isSetup = /\ssetup\b/.test(attributes.replace(/"[^"]*"|'[^']*'/g, ''));
    return { code, language, isSetup, start: match.indices![2]![0] };
  });
}

/** The two blocks share their imports. These are those of `setup` that `plain` may use. */
function sharedImports(setup: Block, plain: Block): Pick<Block, 'code' | 'start'>[] {
  const words = new Set(plain.code.match(/[\p{ID_Continue}$]+/gu));
  const importsOf = (block: Block) =>
    parse(block)?.program.body.filter((node) => node.type === 'ImportDeclaration') ?? [];
  for (const { specifiers } of importsOf(plain)) {
    for (const { local } of specifiers) words.delete(local.name);
  }
  return importsOf(setup)
    .filter(({ specifiers }) => specifiers.some(({ local }) => words.has(local.name)))
    .map(({ start, end }) => ({
      code: setup.code.slice(start!, end!),
      start: setup.start + start!,
    }));
}
