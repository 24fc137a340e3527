import { parse as parseWithBabel, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';

export interface Script {
  readonly code: string;
  /** The ending that a file of this code would have, such as `tsx`. */
  readonly language: string;
}

export const isTypeScript = ({ language }: Script): boolean => language.includes('ts');

/** The syntax tree, or `undefined` after a syntax error, which compiling the script reports. */
export function parse(script: Script): File | undefined {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'exportNamespaceFrom'];
  plugins.push('decoratorAutoAccessors', 'deprecatedImportAssert');
  if (isTypeScript(script)) plugins.push('typescript');
  // In a `.ts` file, `<T>` starts a type.
  if (!script.language.endsWith('ts')) plugins.push('jsx');
  try {
    return parseWithBabel(script.code, {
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
