import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { File } from '@babel/types';

const require = createRequire(import.meta.url);

export interface Script {
  readonly code: string;
  /** The ending that a file of this code would have, such as `tsx`. */
  readonly language: string;
}

export const isTypeScript = ({ language }: Script): boolean => language.includes('ts');

/** The syntax tree, or `undefined` after a syntax error, which compiling the script reports. */
export function parse(script: Script): File | undefined {
  const plugins: Babel.ParserPlugin[] = ['decorators-legacy', 'exportNamespaceFrom'];
  plugins.push('decoratorAutoAccessors', 'deprecatedImportAssert');
  if (isTypeScript(script)) plugins.push('typescript');
  // In a `.ts` file, `<T>` starts a type.
  if (!script.language.endsWith('ts')) plugins.push('jsx');
  // Most runs on a single file need no parser, so it is loaded late.
  const babel = require('@babel/parser') as typeof Babel;
  try {
    return babel.parse(script.code, {
      sourceType: 'module',
      plugins,
      // What only an ES module forbids is fine in CommonJS.
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
    });
  } catch {
    return undefined;
  }
}

/** Spaces in place of a text, so that what follows it keeps its line and column. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
