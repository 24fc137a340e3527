import ts from 'typescript';

const CLAIM = /^\/\/ => (.+)/;

/**
 * Turns each `expression; // => value` into an assertion, without moving any line. The comment may
 * stand on the next line, and for `console.log(x)` the claim is about `x`. A claim that follows
 * anything else, or that the program never reaches, is an error: it would check nothing.
 */
export function assertClaims(code: string, fileName: string): string {
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number): number =>
    source.getLineAndCharacterOfPosition(position).line + 1;
  const edits: [position: number, insertion: string][] = [];
  const lines: number[] = [];

  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isExpressionStatement(node)) return;
    const comment = code.slice(node.end).trimStart();
    const expected = CLAIM.exec(comment)?.[1];
    if (!expected) return;
    const line = lineAt(code.length - comment.length);
    const subject = subjectOf(node.expression);
    lines.push(line);
    edits.push([subject.getStart(), `__claim(${line}, (`], [subject.end, `), (${expected}))`]);
  };
  visit(source);

  const stray = code
    .split('\n')
    .findIndex((text, i) => text.includes('// =>') && !lines.includes(i + 1));
  if (stray >= 0) throw new Error(`Line ${stray + 1}: "// =>" must follow an expression.`);
  if (!lines.length) return code;

  const asserted = edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), code);
  return `${prelude(lines)}${asserted}`;
}

function subjectOf(expression: ts.Expression): ts.Expression {
  const logs = ts.isCallExpression(expression) && expression.expression.getText() === 'console.log';
  return logs && expression.arguments.length === 1 ? expression.arguments[0]! : expression;
}

const prelude = (lines: number[]): string =>
  `import { deepStrictEqual as __equal } from 'node:assert';
  const __unreached = new Set([${lines}]);
  const __claim = (line, actual, expected) => (__unreached.delete(line), __equal(actual, expected), actual);
  process.on('exit', () => __unreached.forEach((line) => console.error('Line ' + line + ' never ran.')));`.replaceAll(
    '\n',
    '',
  );
