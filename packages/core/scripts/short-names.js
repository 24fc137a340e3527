// The engine's private properties begin with `_`. An app's minifier cannot shorten them, since it
// cannot know that they are private, so the build does.
import ts from 'typescript';

export const PRIVATE = /^_[a-z]/;

const LETTERS = [...'tersnoaicfhdulpmygvbwxkjqzOESTNMADRICLPFUBHGVWYKXJQZ'];

/**
 * A letter for each private property. Properties that no one type has together may share a letter,
 * which compresses far better than a name for each.
 */
export function shortNames(entryPoint) {
  const { companions, uses } = survey(entryPoint);
  const letters = {};
  for (const [name] of [...uses].sort(([, a], [, b]) => b - a)) {
    const taken = [...(companions.get(name) ?? uses.keys())].map((other) => letters[other]);
    letters[name] = LETTERS.find((letter) => !taken.includes(letter));
    if (!letters[name]) throw new Error(`No letter is left for ${name}. Split its type.`);
  }
  return letters;
}

/** How often each private name is written, and which others it shares a type with. */
function survey(entryPoint) {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram([entryPoint], options);
  const checker = program.getTypeChecker();
  const uses = new Map();
  const types = new Set();

  const visit = (node) => {
    if (ts.isIdentifier(node) && PRIVATE.test(node.text)) {
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    }
    if (ts.isExpression(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
      const type = checker.getTypeAtLocation(node);
      for (const each of type.isUnion() ? type.types : [type]) types.add(each);
    }
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);

  const companions = new Map();
  for (const type of types) {
    const names = type.getProperties().flatMap(({ name }) => (PRIVATE.test(name) ? [name] : []));
    for (const name of names) {
      companions.set(name, new Set([...(companions.get(name) ?? []), ...names]));
    }
  }
  return { companions, uses };
}
