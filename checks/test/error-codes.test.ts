import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesIn, packages, read } from '../src/workspace.js';

/** Every UPPER_SNAKE string in a source file: codes reach `TreeStateError` by many helpers. */
function codesIn(path: string): string[] {
  const codes: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) && /^[A-Z][A-Z_]{3,}$/.test(node.text) && isPassedOn(node)) {
      codes.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true));
  return codes;
}

/** Whether a string is an argument, unlike an `errno` that is compared, a prefix or a signal. */
function isPassedOn({ parent }: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return isPassedOn(parent);
  return (
    ts.isCallOrNewExpression(parent) && !/\.(kill|startsWith)$/.test(parent.expression.getText())
  );
}

test('the page on errors lists every code in the source, and no other', () => {
  const thrown = packages
    .flatMap((folder) => filesIn(`${folder}/src`, '.ts'))
    // ELK's options are spelt like codes.
    .filter((path) => !path.includes('/layout/'))
    .flatMap(codesIn);
  const listed = read('docs/errors.md').match(/(?<=^\| `)[A-Z_]+(?=`)/gm) ?? [];
  expect([...new Set(listed)].sort()).toEqual([...new Set(thrown)].sort());
});
