import { compileFunction, runInThisContext } from 'node:vm';
import type { TsConfigJson } from 'get-tsconfig';
import { createJiti, type JSXOptions } from 'jiti';
import { isTypeScript, parse, type Script } from '../source/parse.js';
import { wayTo } from '../source/paths.js';
import { SourceError } from '../source/source-error.js';
import { walk } from '../source/syntax.js';

/** What a module's code finds around it. */
export interface Scope {
  readonly exports: unknown;
  readonly require: (specifier: string) => unknown;
  readonly module: { exports: unknown };
  readonly __filename: string;
  readonly __dirname: string;
  /** What jiti compiles `import` to. */
  readonly jitiImport: (specifier: string) => Promise<unknown>;
  /** `import.meta`, by a name of the same length, so that columns stay. */
  readonly import_meta: object;
}

interface CompileOptions {
  /** Whether the module is imported, and so may await, or required. */
  readonly isAsync: boolean;
  readonly compilerOptions: TsConfigJson.CompilerOptions;
}

const jiti = createJiti(import.meta.url, { fsCache: false, interopDefault: false });
/** jiti reports a syntax error by compiling the module to this assignment. */
const FAILED = 'exports.__JITI_ERROR__ = ';

/** Runs a module's code. It returns a promise if the module is imported. */
export function evaluate(
  path: string,
  script: Script,
  scope: Scope,
  options: CompileOptions,
): unknown {
  const names = Object.keys(scope);
  const run = asCommonJs(path, script, names) ?? compiled(path, script, names, options);
  return run.apply(scope.exports, Object.values(scope));
}

type Run = (...scope: unknown[]) => unknown;

/** Plain CommonJS runs as it is, since compiling it would make it strict. */
function asCommonJs(
  filename: string,
  { code, language }: Script,
  names: string[],
): Run | undefined {
  if (!/^c?js$/.test(language) || /\bimport\s*\(/.test(code)) return undefined;
  try {
    return compileFunction(code, names, { filename }) as Run;
  } catch {
    return undefined;
  }
}

function compiled(path: string, script: Script, names: string[], options: CompileOptions): Run {
  const code = jiti.transform({
    source: renameImportMeta(script),
    filename: path.endsWith('.vue') ? `${path}.${script.language}` : path,
    ts: isTypeScript(script),
    async: options.isAsync,
    jsx: !script.language.endsWith('ts') && jsxOf(options.compilerOptions),
  });
  if (code.startsWith(FAILED)) {
    const { message, line, column } = JSON.parse(code.slice(FAILED.length));
    const cause = String(message)
      .split('\n')[0]!
      .replace(/^.*\.\w+: |\s*\(\d+:\d+\)$/g, '');
    throw new SourceError(
      `SyntaxError: ${cause.trim()}\n    at ${wayTo(path)}:${line}:${column + 1}`,
    );
  }
  const head = `(${options.isAsync ? 'async ' : ''}function (${names.join()}) {`;
  return runInThisContext(`${head}${code}\n})`, { filename: path, columnOffset: -head.length });
}

function jsxOf(options: TsConfigJson.CompilerOptions): JSXOptions {
  const { jsxFactory: pragma, jsxFragmentFactory: pragmaFrag, jsxImportSource } = options;
  return pragma && !options.jsx?.startsWith('react-jsx')
    ? { runtime: 'classic', pragma, pragmaFrag, throwIfNamespace: false }
    : { runtime: 'automatic', importSource: jsxImportSource, throwIfNamespace: false };
}

function renameImportMeta(script: Script): string {
  let { code } = script;
  const syntax = code.includes('import.meta') ? parse(script) : undefined;
  if (!syntax) return code;
  walk(syntax.program, (node) => {
    if (node.type !== 'MetaProperty' || node.meta.name !== 'import') return;
    const [start, end] = [node.start!, node.end!];
    code = code.slice(0, start) + 'import_meta'.padEnd(end - start) + code.slice(end);
  });
  return code;
}
