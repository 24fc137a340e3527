import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { type Files, root } from './files.js';

/** The inspector brings its own copy of ELK, for a worker. This one is as large, and is for `toSvg`. */
const withoutElk: Plugin = {
  name: 'without-elk',
  setup({ onLoad }) {
    onLoad({ filter: /elk\.bundled\.js$/ }, () => ({
      contents: "throw new Error('The playground lays charts out only for its inspector.');",
    }));
  },
};

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'site/playground', entry)],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    plugins: [withoutElk],
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

/**
 * The frame's script is one classic script with the worker's inside it. A sandboxed frame has no
 * origin, so it could load modules only from a host that was set up to allow that.
 */
export async function stageSandbox(files: Files): Promise<void> {
  // Diagrams show a guard by its function's name, and some of those are the libraries' own.
  const worker = await bundle('worker/main.ts', { minify: false, minifyWhitespace: true });
  const frame = await bundle('frame/main.ts', {
    define: { WORKER_SCRIPT: JSON.stringify(worker) },
  });
  files.set('public/sandbox/frame.js', frame);
}
