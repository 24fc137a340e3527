import { realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Node } from '@babel/types';
import launchEditor from 'launch-editor';
import { clip, quote } from '../../values/index.js';
import type { SourcePlace, SourceQuery } from '../../viewer/wire/page-frames.js';
import { findFiles } from '../find/find-files.js';
import { stampOf } from '../source/inputs.js';
import { parse } from '../source/parse.js';
import { isInstalled, isModule, wayTo } from '../source/paths.js';
import { scriptIn } from '../source/read-script.js';
import { decodeFile } from '../source/read-text.js';
import { Resolver } from '../source/resolver.js';
import { wholeVueScript } from '../source/vue-script.js';
import { type Declarations, declarationsIn } from './declarations.js';
import { type Match, Wanted } from './match.js';

const EXCERPT = { lines: 14, width: 160 };
/** Decides between two copies of a tree, of which one is being simulated. */
const LOADED_BONUS = 2;
/** Milliseconds in which an editor that cannot be started says so. */
const LAUNCH_TIME = 500;

interface Module {
  readonly path: string;
  readonly text: string;
  readonly declarations: Declarations;
}

/** Finds where a chart's state is written, among the modules inside the folder that the command runs in. */
export class StateFinder {
  readonly #root = realpathSync('.');
  readonly #loaded: () => readonly string[];
  readonly #parsed = new Map<string, { stamp: string; module: Module }>();

  /** `loaded` gives the files of the simulation. */
  constructor(loaded: () => readonly string[]) {
    this.#loaded = loaded;
  }

  /** Throws if it finds nothing. */
  locate(query: SourceQuery): SourcePlace {
    const wanted = new Wanted(query);
    const loaded = new Set(this.#loaded().filter((path) => isModule(path) && !isInstalled(path)));
    let best: (Match & { module: Module }) | undefined;
    for (const path of new Set([...loaded, ...modulesHere()])) {
      const module = this.#read(path, (text) => wanted.mayBeIn(text));
      for (const match of module?.declarations.groups.flatMap((each) => wanted.matchesIn(each)) ??
        []) {
        const score = match.score + (loaded.has(path) ? LOADED_BONUS : 0);
        if (!best || score > best.score) best = { ...match, score, module: module! };
      }
    }
    if (!best) {
      const state = quote(clip(query.state, 100));
      throw new Error(`${state} was not found in the folder where "treestate inspect" runs.`);
    }
    const { module, node } = this.#definitionOf(best.variable, best.module) ?? best;
    return this.#placeOf(node, module);
  }

  /** Rejects if no editor could be started. */
  async open(query: SourceQuery): Promise<SourcePlace> {
    const place = this.locate(query);
    await new Promise((opened, failed) => {
      setTimeout(opened, LAUNCH_TIME);
      const fix =
        'Start your editor, or set LAUNCH_EDITOR to its command and run the viewer again.';
      launchEditor(`${resolve(this.#root, place.file)}:${place.line}:${place.column}`, (_, why) =>
        failed(new Error(`No editor could be opened${why ? `: ${why}` : '.'} ${fix}`)),
      );
    });
    return place;
  }

  /** Nothing is read through a link that leads out of the project, or from a file that is broken. */
  #read(given: string, isWorthParsing: (text: string) => boolean): Module | undefined {
    try {
      const path = realpathSync(given);
      const way = wayTo(path, this.#root);
      if (way.startsWith('../') || isAbsolute(way) || !isModule(path)) return undefined;
      const stamp = stampOf(path);
      const known = this.#parsed.get(path);
      if (known?.stamp === stamp) return known.module;
      const { text } = decodeFile(path);
      if (!isWorthParsing(text)) return undefined;
      const syntax = parse(path.endsWith('.vue') ? wholeVueScript(text) : scriptIn(path, text));
      if (!syntax) return undefined;
      const module = { path, text, declarations: declarationsIn(syntax.program) };
      this.#parsed.set(path, { stamp, module });
      return module;
    } catch {
      return undefined;
    }
  }

  #definitionOf(
    name: string | undefined,
    user: Module,
  ): { module: Module; node: Node } | undefined {
    if (name === undefined) return undefined;
    const imported = user.declarations.imports.get(name);
    const path = imported && new Resolver(() => {}).resolve(imported.from, user.path, 'import');
    const module = path ? this.#read(path, () => true) : user;
    const node = module?.declarations.variables.get(imported?.name ?? name);
    return module && node && { module, node };
  }

  #placeOf({ loc }: Node, { path, text }: Module): SourcePlace {
    const { start, end } = loc!;
    const all = text.split(/\r\n|[\r\n\u2028\u2029]/).slice(start.line - 1, end.line);
    const indent = /^\s*/.exec(all[0]!)![0];
    const lines = all
      .slice(0, EXCERPT.lines)
      .map((line) =>
        clip(line.startsWith(indent) ? line.slice(indent.length) : line, EXCERPT.width),
      );
    const excerpt = [...lines, ...(all.length > lines.length ? ['…'] : [])].join('\n');
    return { file: wayTo(path, this.#root), line: start.line, column: start.column + 1, excerpt };
  }
}

function modulesHere(): string[] {
  try {
    return findFiles(['.']).map(({ path }) => path);
  } catch {
    return [];
  }
}
