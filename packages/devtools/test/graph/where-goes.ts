import { toText } from '@treestate/devtools';
import { looseTree } from '../trees.js';

/** Where the outline says that a handler goes. It is made from text, which no compiler has touched. */
export function whereGoes(source: string): string {
  const go: unknown = new Function(`return ${source}`)();
  const states = { a: {}, b: {}, c: {}, "it's": {} };
  return /→ (.*)/.exec(toText(looseTree({ on: { go }, states })))![1]!;
}
