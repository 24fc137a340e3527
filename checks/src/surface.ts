import ts from 'typescript';
import { entryPoints } from './workspace.js';

export interface Surface {
  readonly values: string[];
  readonly types: string[];
}

const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

function exportsOf(types: string): ts.Symbol[] {
  const source = program.getSourceFile(types);
  if (!source) throw new Error(`${types} is missing. Build the packages first.`);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)!);
}

/** What an entry point exports: the values as Node sees them, and the types as TypeScript does. */
export async function surfaceOf({ name, types }: (typeof entryPoints)[number]): Promise<Surface> {
  const values = Object.keys(await import(name)).sort();
  const declared = exportsOf(types).map((symbol) => symbol.name);
  return { values, types: declared.filter((each) => !values.includes(each)).sort() };
}
