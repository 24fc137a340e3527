import type { XNode } from './shapes.js';

/** A machine's states, and what each is called in its graph. */
export interface Paths {
  /** In definition order: a parent comes before its children. */
  readonly nodes: readonly XNode[];
  /** Its path from the root, as `snapshot.matches` takes it. */
  nameOf(node: XNode): string;
  /** As little of the end of its path as tells it from every other state. */
  shortNameOf(node: XNode): string;
}

const pathText = (keys: readonly string[]): string =>
  keys.map((key) => key.replace(/[.\\]/g, '\\$&')).join('.');

export function pathsOf(root: XNode): Paths {
  const nodes: XNode[] = [];
  const collect = (node: XNode): void => {
    nodes.push(node);
    Object.values(node.states).forEach(collect);
  };
  collect(root);

  let rootName = 'root';
  while (Object.hasOwn(root.states, rootName)) rootName = `(${rootName})`;
  const nameOf = (node: XNode): string => (node.parent ? pathText(node.path) : rootName);

  const shortNames = new Map([[root, rootName]]);
  let ambiguous = nodes.slice(1);
  for (let length = 1; ambiguous.length; length++) {
    const endOf = (node: XNode): string => pathText(node.path.slice(-length));
    const counts = new Map([[rootName, 1]]);
    for (const end of ambiguous.map(endOf)) counts.set(end, (counts.get(end) ?? 0) + 1);
    for (const node of ambiguous) {
      if (counts.get(endOf(node)) === 1 || length >= node.path.length) {
        shortNames.set(node, endOf(node));
      }
    }
    ambiguous = ambiguous.filter((node) => !shortNames.has(node));
  }
  return { nodes, nameOf, shortNameOf: (node) => shortNames.get(node)! };
}

/** Where a history state leads before any visit, if it says. XState looks it up only when needed. */
export function historyTargetsOf({ config, parent }: XNode): XNode[] {
  return [config.target || []].flat().flatMap((target) => {
    if (typeof target !== 'string') return target;
    if (!target.startsWith('#')) return descend(parent!, target) ?? [];
    try {
      return parent!.machine.getStateNodeById(target);
    } catch {
      return [];
    }
  });
}

function descend(from: XNode, path: string): XNode | undefined {
  let node: XNode | undefined = from;
  for (const key of path.split(/(?<!\\)\./)) {
    if (!key) break;
    node = node?.states[key.replace(/\\(.)/gs, '$1')];
  }
  return node;
}
