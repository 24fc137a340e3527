// Does to the engine's production bundle what an app's minifier may leave undone.
import { minify } from 'terser';
import ts from 'typescript';

/** Takes a bundle's source map and code, as esbuild gives them, and returns both made smaller. */
export async function compact([map, bundle]) {
  const result = await minify(withArrows(bundle.text), {
    module: true,
    ecma: 2022,
    // Names stay for stack traces, and functions stay apart, which compresses better than inlining.
    mangle: false,
    compress: { passes: 2, inline: 1, reduce_funcs: false, pure_getters: true, sequences: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    sourceMap: { content: map.text, url: 'index.js.map' },
  });
  return [
    { path: map.path, text: result.map },
    { path: bundle.path, text: result.code },
  ];
}

/** Writes top-level functions as arrows, but for those that use `this`. No line moves. */
function withArrows(code) {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true);
  const usesThis = (node) =>
    node.kind === ts.SyntaxKind.ThisKeyword || ts.forEachChild(node, usesThis);

  return file.statements
    .map((node) => {
      const isPlain = ts.isFunctionDeclaration(node) && !node.modifiers && !node.asteriskToken;
      if (!isPlain || usesThis(node)) return node.getFullText();
      const before = code.slice(node.pos, node.getStart());
      const parameters = code.slice(node.name.end, node.body.getStart());
      return `${before}var ${node.name.text} = ${parameters}=> ${node.body.getText()};`;
    })
    .join('');
}
