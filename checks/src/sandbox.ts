import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { assertClaims } from './claims.js';
import type { Block } from './pages.js';
import { root } from './workspace.js';

const require = createRequire(import.meta.url);
const VUE_TSC = require.resolve('vue-tsc/bin/vue-tsc.js');
const VITEST = join(dirname(require.resolve('vitest/package.json')), 'vitest.mjs');

/** As strict as a reader's project is likely to be. */
const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'Preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

/** What the manual uses of the names that Nuxt imports by itself. The Nuxt host tests the real ones. */
const NUXT_GLOBALS = `declare global {
  function $fetch<T>(url: string, options?: RequestInit): Promise<T>;
  function useAsyncData<T>(key: string, load: () => Promise<T>): Promise<{ data: { value?: T } }>;
}`;

/** A scratch folder in which code blocks are files that can import the built packages. */
export class Sandbox {
  readonly #folder: string;

  constructor(blocks: readonly Block[]) {
    const parent = join(root, 'checks/dist');
    mkdirSync(parent, { recursive: true });
    this.#folder = mkdtempSync(join(parent, 'blocks-'));
    writeFileSync(join(this.#folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    writeFileSync(join(this.#folder, 'vitest.config.js'), 'export default {};');
    writeFileSync(join(this.#folder, 'nuxt.ts'), NUXT_GLOBALS);
    for (const block of blocks) {
      const path = this.#pathOf(block);
      mkdirSync(dirname(path), { recursive: true });
      // With the padding, a line number in an error is the line in the page.
      writeFileSync(path, '\n'.repeat(block.line) + block.code);
    }
  }

  /** Type-checks every block at once. Each error begins with the path of its page. */
  async compile(): Promise<string[]> {
    const { stdout, stderr } = await this.#node(VUE_TSC, '--pretty', 'false');
    return (stdout + stderr).split(/\n(?=\S)/).filter((error) => error.trim());
  }

  /** Runs a block in a process of its own, and returns what went wrong: nothing, if all is well. */
  async run(block: Block): Promise<string> {
    const path = this.#pathOf(block);
    const isTest = /from 'vitest'/.test(block.code);
    const outfile = `${path}.${isTest ? 'test' : 'run'}.mjs`;
    const environment = /\/\/ @vitest-environment .+/.exec(block.code)?.[0] ?? '';
    await build({
      entryPoints: [path],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      jsx: 'automatic',
      keepNames: true,
      sourcemap: 'inline',
      banner: { js: environment },
      plugins: [blockLoader],
      logLevel: 'silent',
    });

    // An example may leave a timer running, so the process is ended once the module has run.
    const main = `await import(${JSON.stringify(pathToFileURL(outfile))}); setImmediate(process.exit);`;
    const { failure, stdout, stderr } = isTest
      ? await this.#node(VITEST, 'run', outfile)
      : await this.#node('--enable-source-maps', '--input-type=module', '--eval', main);
    return failure ? `${stdout}${stderr}` || failure : stderr;
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true });
  }

  #pathOf({ page, file }: Block): string {
    return join(this.#folder, page, file);
  }

  #node(...args: string[]): Promise<{ failure?: string; stdout: string; stderr: string }> {
    return new Promise((resolve) => {
      const options = { cwd: this.#folder, timeout: 240_000 };
      execFile(process.execPath, args, options, (error, stdout, stderr) => {
        const failure = error?.message;
        resolve({ failure, stdout, stderr: stderr || (stdout ? '' : (failure ?? '')) });
      });
    });
  }
}

const blockLoader: Plugin = {
  name: 'code-blocks',
  setup({ onLoad }) {
    onLoad({ filter: /\.(tsx?|vue)$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const code = path.endsWith('.vue') ? scriptOf(text, path) : text;
      const loader = path.endsWith('.tsx') ? 'tsx' : 'ts';
      return { contents: assertClaims(code, `${basename(path)}.${loader}`), loader };
    });
  },
};

function scriptOf(component: string, filename: string): string {
  const { descriptor, errors } = parse(component, { filename });
  if (errors[0]) throw errors[0];
  return descriptor.script || descriptor.scriptSetup
    ? compileScript(descriptor, { id: filename, inlineTemplate: true }).content
    : 'export default {};';
}
