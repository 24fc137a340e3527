import { posix } from 'node:path';
import ts from 'typescript';

interface Import {
  readonly from: string;
  readonly to: string;
  /** Whether it is gone from the built code. */
  readonly isType: boolean;
}

/** Source text by path. */
export type Sources = ReadonlyMap<string, string>;

/** The folders that import each other in a circle, counting types. One circle, or nothing. */
export function circleOfFolders(sources: Sources): string[] | undefined {
  const edges = importsIn(sources).map(
    ({ from, to }) => [posix.dirname(from), posix.dirname(to)] as const,
  );
  return circleIn(edges.filter(([from, to]) => from !== to));
}

/** The files that import each other's values in a circle. One circle, or nothing. */
export function circleOfValues(sources: Sources): string[] | undefined {
  const values = importsIn(sources).filter(({ isType }) => !isType);
  return circleIn(values.map(({ from, to }) => [from, to] as const));
}

function importsIn(sources: Sources): Import[] {
  const imports: Import[] = [];
  for (const [from, text] of sources) {
    const add = (specifier: ts.Node | undefined, isType: boolean): void => {
      if (!specifier || !ts.isStringLiteralLike(specifier) || specifier.text[0] !== '.') return;
      const to = posix.join(posix.dirname(from), specifier.text).replace(/\.js$/, '.ts');
      imports.push({ from, to, isType });
    };
    const visit = (node: ts.Node): void => {
      if (ts.isImportDeclaration(node)) {
        add(node.moduleSpecifier, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword);
      } else if (ts.isExportDeclaration(node)) {
        add(node.moduleSpecifier, node.isTypeOnly);
      } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
        add(node.argument.literal, true);
      } else if (
        ts.isCallExpression(node) &&
        node.expression.kind === ts.SyntaxKind.ImportKeyword
      ) {
        add(node.arguments[0], false);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(from, text, ts.ScriptTarget.Latest));
  }
  return imports;
}

function circleIn(edges: readonly (readonly [string, string])[]): string[] | undefined {
  const cleared = new Set<string>();
  const search = (node: string, trail: readonly string[]): string[] | undefined => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const [from, to] of edges) {
      const circle = from === node && search(to, [...trail, node]);
      if (circle) return circle;
    }
    cleared.add(node);
    return undefined;
  };
  return edges.map(([from]) => search(from, [])).find(Boolean);
}
