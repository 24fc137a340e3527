import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles a built package as an app would, leaving out core and the framework. */
export async function bundle(entry: string): Promise<{ gzipped: number; imports: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return {
    gzipped: gzipSync(outputFiles[0]!.contents).length,
    imports: [...new Set(imports.map(({ path }) => path))].sort(),
  };
}
