import { createRequire } from 'node:module';
import { parse } from 'node:path';
import { isTree } from '../../graph/index.js';
import { Simulator } from '../../simulate/simulator.js';
import { explain } from '../load/explain.js';
import { idIn, treesIn } from './exported-trees.js';
import type { SimulationNews, SimulationOrder } from './protocol.js';

type Start = SimulationOrder & { type: 'start' };

/** Returns what carries out the command's orders, in the process where the modules have run. */
export function hostSimulation(
  load: (path: string) => Promise<object>,
  tell: (news: SimulationNews) => void,
): (order: SimulationOrder) => void {
  let simulator: Simulator | undefined;

  const start = async ({ trees, chosen }: Start): Promise<void> => {
    simulator = new Simulator({
      chosen,
      onFrame: (text) => tell({ type: 'frame', text }),
      onQuestions: (questions) => tell({ type: 'questions', questions }),
    });
    for (const { path, home, key, name } of trees) {
      try {
        const { tree } = treesIn(await load(path)).find((each) => each.name === name)!;
        const identity = {
          key,
          name: idIn(tree) ?? (name === 'default' ? parse(path).name : name),
        };
        if (isTree(tree)) simulator.startTree(tree, identity);
        else simulator.startXState(tree, () => createRequire(home)('xstate'), identity);
      } catch (error) {
        tell({ type: 'failure', reason: `could not simulate ${name}.\n${explain(error)}` });
      }
    }
  };

  return (order) => {
    if (order.type === 'start') void start(order);
    else if (order.type === 'frame') simulator?.hear(order.text);
    else simulator?.decide(order.decision);
  };
}
