// Does to the engine's production bundle what an app's minifier may leave undone.
import { minify } from 'terser';

/** Takes a bundle's source map and code, as esbuild gives them, and returns both made smaller. */
export async function compact([map, bundle]) {
  const result = await minify(bundle.text, {
    module: true,
    ecma: 2022,
    // Names stay for stack traces, and functions stay apart, which compresses better than inlining.
    mangle: false,
    compress: {
      passes: 2,
      inline: 1,
      reduce_funcs: false,
      pure_getters: true,
      sequences: false,
      conditionals: false,
    },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    sourceMap: { content: map.text, url: 'index.js.map' },
  });
  return [
    { path: map.path, text: result.map },
    { path: bundle.path, text: result.code },
  ];
}
