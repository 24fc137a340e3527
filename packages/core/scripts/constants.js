// A JavaScript engine folds a constant into the code that uses it, but reads an import, a `var` or a
// declared function afresh at each use. A step makes dozens of small calls, so that adds up.
import ts from 'typescript';

/** Makes a bundle's top-level functions and variables constants, where they can be. No line moves. */
export function withConstants(code) {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true);
  const assigned = assignedIn(file);
  const isConstant = ({ name, initializer }) => initializer && !assigned.has(name.text);

  const rewrite = (node) => {
    if (ts.isVariableStatement(node) && node.declarationList.declarations.every(isConstant)) {
      return node.getText().replace(/^var /, 'const ');
    }
    const isPlain = ts.isFunctionDeclaration(node) && !node.modifiers && !node.asteriskToken;
    if (!isPlain || usesThis(node)) return node.getText();
    const parameters = code.slice(node.name.end, node.body.getStart());
    return `const ${node.name.text} = ${parameters}=> ${node.body.getText()};`;
  };
  const statements = file.statements.map(
    (node) => code.slice(node.pos, node.getStart()) + rewrite(node),
  );
  return statements.join('') + file.endOfFileToken.getFullText();
}

const usesThis = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword || ts.forEachChild(node, usesThis);

/** The names that are assigned to anywhere, in whatever scope. */
function assignedIn(node, names = new Set()) {
  if (ts.isIdentifier(node) && ts.isAssignmentTarget(node)) names.add(node.text);
  ts.forEachChild(node, (child) => void assignedIn(child, names));
  return names;
}
