import type { Tree } from '@treestate/core';
import { transform } from 'sucrase';
import type { AnyStateMachine } from 'xstate';
import { isTree } from '../../../packages/devtools/dist/graph/index.js';
import { isMachine } from '../../../packages/devtools/dist/xstate/describe/shapes.js';

/** A tree or an XState machine, with the name of the constant that holds it. */
export type Definition =
  | { readonly name: string; readonly tree: Tree }
  | { readonly name: string; readonly tree?: undefined; readonly machine: AnyStateMachine };

/** What a program's lines are called in a stack trace. */
const FILE = 'playground.ts';

/** One TypeScript module, compiled and ready to run. */
export class Program {
  readonly #script: string;
  readonly #names: string[];
  #read: (name: string) => unknown = () => undefined;
  readonly #exports: { default?: unknown } = {};

  /** Throws a `SyntaxError` for code that does not parse. Types are dropped, and not checked. */
  constructor(code: string, { jsx = false } = {}) {
    this.#script = transform(code, {
      transforms: ['typescript', 'imports', ...(jsx ? (['jsx'] as const) : [])],
      disableESTransforms: true,
    }).code;
    const declarations = code.matchAll(
      /\b(?:const|let|var)\s+([\p{ID_Start}_$][\p{ID_Continue}$]*)/gu,
    );
    this.#names = [...new Set([...declarations].map(([, name]) => name!))];
  }

  /** `globals` hide the real ones of the same names. */
  async run(importModule: (name: string) => unknown, globals: object = {}): Promise<void> {
    // All on the first line, so that lines keep their numbers. The `eval` reads the module's own
    // variables, even while it is waiting at a top-level `await`.
    const parameters = ['require', 'exports', '__expose', ...Object.keys(globals)].join();
    const opening = `(${parameters}) => (async () => { 'use strict'; __expose((__name) => eval(__name));`;
    const module = (0, eval)(`${opening}${this.#script}\n})()\n//# sourceURL=${FILE}`);
    const expose = (read: (name: string) => unknown): void => void (this.#read = read);
    await module(importModule, this.#exports, expose, ...Object.values(globals));
  }

  /** Those that it has defined so far, in order. A lifecycle or a running machine counts as its tree. */
  get definitions(): Definition[] {
    const found = new Map<unknown, Definition>();
    for (const name of [...this.#names, 'default']) {
      try {
        const value = name === 'default' ? this.#exports.default : this.#read(name);
        const tree = [value, (value as { tree?: unknown }).tree].find(isTree);
        if (found.has(tree ?? value)) continue;
        if (tree) found.set(tree, { name, tree });
        else if (isMachine(value)) found.set(value, { name, machine: value as never });
      } catch {
        // It is local to a function, or has no value yet.
      }
    }
    return [...found.values()];
  }
}

/** The line of the program at which something was thrown, if that is known. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const parsed = (error as { loc?: { line: number } }).loc?.line;
  const thrown = error.stack?.split(`${FILE}:`)[1];
  return parsed ?? (thrown ? parseInt(thrown) : undefined);
}
