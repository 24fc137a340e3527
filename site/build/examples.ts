import { fromXState } from '@treestate/devtools/xstate';
import { describeAlone } from '../../packages/devtools/dist/graph/index.js';
import type { Example } from '../playground/page/use-playground.js';
import type { Definition } from '../playground/program/program.js';
import { type Block, blocksOf, standalone } from './blocks.js';
import { stageDiagram } from './diagrams.js';
import type { Files } from './files.js';
import { type Trial, tryOut } from './trial.js';

/** Without a mark that asks, smaller examples get no diagram and no link. */
const LEAST = { states: 3, lines: 12 };

export interface Page {
  /** In the repository. */
  readonly path: string;
  /** On the site, with no extension. */
  readonly route: string;
  readonly title: string;
  readonly markdown: string;
}

const drawableOf = (each: Definition) => each.tree ?? fromXState(each.machine);

/** Draws the manual's examples, and collects those that the playground can run. */
export class Examples {
  readonly playable: Example[] = [];
  readonly #files: Files;

  constructor(files: Files) {
    this.#files = files;
  }

  /** The page's Markdown, with an `ExampleBlock` around each block that has more to show than its code. */
  async illustrate(page: Page): Promise<string> {
    const { markdown } = page;
    const blocks = blocksOf(markdown);
    let result = '';
    let position = 0;
    for (const block of blocks) {
      const props = await this.#propsOf(block, blocks, page).catch((cause: Error) => {
        throw new Error(`${page.path}:${block.line}: ${cause.message}`, { cause });
      });
      const { indent, fence, language, start, end } = block;
      const fenced = markdown.slice(start, end).replace(/.*/, indent + fence + language);
      const json = JSON.stringify(props).replace(/[&'<>]/g, (each) => `&#${each.charCodeAt(0)};`);
      const wrapped = `\n${indent}<ExampleBlock v-bind='${json}'>\n\n${fenced}\n\n${indent}</ExampleBlock>\n`;
      result += markdown.slice(position, start) + (json === '{}' ? fenced : wrapped);
      position = end;
    }
    return result + markdown.slice(position);
  }

  async #propsOf(block: Block, blocks: readonly Block[], page: Page): Promise<object> {
    const { marks, language } = block;
    const file = marks.get('file');
    const isAsked = marks.has('diagram') || marks.has('playground');
    const isCandidate =
      /^tsx?$/.test(language) && /^import /m.test(block.code) && !/from 'vitest'/.test(block.code);
    if (!isAsked && !isCandidate) return { file };

    const code = standalone(block, blocks);
    const trial = await tryOut(code, language === 'tsx');
    const id = `${page.route}/${block.slug}`;
    const diagram = await this.#draw(block, trial, id);

    const obstacle = trial.definitions.length ? trial.obstacle : 'it keeps no tree in a constant';
    if (marks.has('playground') && obstacle) {
      throw new Error(`The playground cannot run this block: ${obstacle}.`);
    }
    const isLarge = code.trim().split('\n').length >= LEAST.lines && !marks.has('norun');
    if (obstacle || !(isLarge || marks.has('playground'))) return { file, diagram };
    this.playable.push({ id, page: page.title, title: block.title, code });
    return { file, diagram, playground: id };
  }

  async #draw(
    { marks, code }: Block,
    { definitions }: Trial,
    id: string,
  ): Promise<object | undefined> {
    const asked = marks.get('diagram');
    const isDeclaredHere = ({ name }: Definition): boolean =>
      [`const ${name} `, `const ${name}:`, `export ${name} `].some((text) => code.includes(text));
    const definition = asked
      ? definitions.find(({ name }) => name === asked)
      : definitions.findLast(isDeclaredHere);
    if (!definition && asked !== undefined)
      throw new Error(`There is no tree ${asked || 'here'} to draw.`);
    if (!definition || marks.has('nodiagram')) return undefined;
    const drawable = drawableOf(definition);
    const states = describeAlone(drawable).states.length - 1;
    if (asked === undefined && states < LEAST.states) return undefined;

    const path = `/diagrams/${id}`;
    return { path, name: definition.name, ...(await stageDiagram(this.#files, path, drawable)) };
  }
}
