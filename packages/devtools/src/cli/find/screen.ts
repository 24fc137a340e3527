import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { Node } from '@babel/types';
import type { OnInput } from '../source/inputs.js';
import { parse } from '../source/parse.js';
import { foldersAbove, isAsset, isFile, isInstalled, isModule } from '../source/paths.js';
import { scriptIn } from '../source/read-script.js';
import { decodeFile } from '../source/read-text.js';
import { Resolver } from '../source/resolver.js';
import { ANY, type Bindings, bindingsOf, DEPTH, isDefinedTree, type Value } from './bindings.js';
import { originsOf } from './origins.js';

const CORE = '@treestate/core';
const LIBRARY = /^(@treestate\/|@xstate\/|xstate($|\/))/;
/** `Machine` is from XState 4, which gets a message of its own. */
const XSTATE_MAKERS = ['createMachine', 'setup', 'Machine', 'default', undefined];

/** Whether an export of a library can make a tree, and not only pass on one that it is given. */
function isMaker(from: string, name: string | undefined): boolean {
  if (from === 'xstate') return XSTATE_MAKERS.includes(name);
  if (from === CORE) return name === undefined || name === 'defineTree';
  return from === `${CORE}/builder` || from === `${CORE}/lifecycle`;
}

/** An import of the project's own code. If it is not found, loading has something to report. */
const OWN = /^(\.|[@~]\/)/;

/** A value to follow, and the module that it is written in. */
type Lead = Value & { readonly file: string; readonly depth: number };
/** Either a tree may come from here, or these are the places to look next. */
type Next = true | readonly Lead[];

/**
 * Tells without running a module whether it may export a tree, by following each export back
 * through variables, calls and imports. A folder also holds entry points, servers and scripts, which
 * must not be started just to find that they export none. What cannot be read may export one.
 */
export class Screen {
  readonly #resolver: Resolver;
  readonly #modules = new Map<string, Bindings | undefined>();
  /** The leads that have been followed to their ends in vain. */
  readonly #barren = new Set<string>();

  constructor(
    /** The real paths of all the modules that are to be asked about. */
    private readonly files: ReadonlySet<string>,
    private readonly onInput: OnInput,
  ) {
    this.#resolver = new Resolver(onInput);
  }

  exports(file: string, name: string): boolean {
    return this.#bindingsOf(file)?.exports.has(name) ?? false;
  }

  /** Whether it may export a tree, other than one that another of the files is seen to export. */
  mayExportTree(file: string): boolean {
    const leads: Lead[] = [];
    const seen = new Set<string>();
    let next = this.#exportsOf(file, undefined, DEPTH.itself);
    while (next !== true) {
      for (const lead of next) {
        const key = keyOf(lead);
        if (!seen.has(key) && !this.#barren.has(key)) leads.push(lead);
        seen.add(key);
      }
      const lead = leads.pop();
      if (!lead) {
        for (const key of seen) this.#barren.add(key);
        return false;
      }
      const { file: at, depth } = lead;
      next = 'node' in lead ? this.#follow(lead.node, at, depth) : this.#enter(lead, at, depth);
    }
    return true;
  }

  #follow(node: Node, file: string, depth: number): Next {
    if (node.type !== 'Identifier') return leadsIn(file, originsOf(node, depth), depth);
    const values = this.#bindingsOf(file)?.locals.get(node.name);
    // A framework may import it for the module, and then the failure to load it is worth a report.
    return values ? leadsIn(file, values, depth) : node.name === 'defineTree' || [];
  }

  #enter({ from, name }: { from: string; name?: string }, importer: string, depth: number): Next {
    if (LIBRARY.test(from)) return isMaker(from, name) || [];
    if (isBuiltin(from) || from.includes('?')) return [];
    const file = this.#resolver.resolve(from, importer, 'import');
    if (!file) return (OWN.test(from) && !isAsset(from)) || [];
    if (isInstalled(file)) return dependsOnCore(file) || [];
    if (!isModule(file)) return [];
    const next = this.#exportsOf(file, name, depth);
    if (next === true || !this.files.has(file)) return next;
    // That module will be run for its tree. One that only uses the tree has nothing to add.
    return next.filter((lead) => !isDefinedTree(lead, this.#bindingsOf(file)!));
  }

  /** One export of a module or, without a name, all. */
  #exportsOf(file: string, name: string | undefined, depth: number): Next {
    const bindings = this.#bindingsOf(file);
    if (!bindings) return true;
    const { exports, stars } = bindings;
    const named = name === undefined ? [...exports.values()].flat() : exports.get(name);
    const passedOn = name !== undefined && named ? [] : stars.map((from) => ({ from, name }));
    return leadsIn(file, [...(named ?? exports.get(ANY) ?? []), ...passedOn], depth);
  }

  #bindingsOf(file: string): Bindings | undefined {
    if (!this.#modules.has(file)) {
      this.onInput(file);
      this.#modules.set(file, readBindings(file));
    }
    return this.#modules.get(file);
  }
}

const leadsIn = (file: string, values: readonly Value[], depth: number): Lead[] =>
  values.map((value) => ({ ...value, file, depth: Math.max(depth, value.depth ?? depth) }));

function keyOf(lead: Lead): string {
  const what =
    'node' in lead ? [lead.node.type, lead.node.start, lead.node.end] : [lead.from, lead.name];
  return [lead.file, lead.depth, ...what].join('\0');
}

function readBindings(file: string): Bindings | undefined {
  try {
    const syntax = parse(scriptIn(file, decodeFile(file).text));
    return syntax && bindingsOf(syntax);
  } catch {
    return undefined;
  }
}

/** An installed package is judged by its manifest, as its code may be large and minified. */
function dependsOnCore(file: string): boolean {
  return foldersAbove(file)
    .map((folder) => join(folder, 'package.json'))
    .filter((manifest) => isInstalled(manifest) && isFile(manifest))
    .some((manifest) => readFileSync(manifest, 'utf8').includes(`"${CORE}"`));
}
