import { type Checkpoint, type Schema, type Tree, TreeStateError } from '../index.js';
import { checkFit, checkOrigin } from './fit.js';
import { checkOptions, codecOf, type LoadOptions, type Options, optionsIn } from './options.js';
import { parse } from './parse.js';
import { attempt, revive } from './revive.js';
import { type Draft, readMigrated } from './shape.js';
import { holdsData } from './util.js';

/**
 * Reads the text that `save` wrote, and checks it against a tree. The result is for `from` or
 * `restore`.
 *
 * @example
 * const machine = createMachine(checkout, { from: load(checkout, text) }).start();
 */
export function load<S extends Schema>(
  tree: Tree<S>,
  text: string,
  options?: LoadOptions<NoInfer<S>>,
): Checkpoint<S>;
export function load(tree: Tree, text: string, options: Options = {}): Checkpoint {
  checkOptions(tree, options);
  const top = { checkpoint: parse(text) };
  // All that can be checked is, in every nested machine, before any of the user's code runs.
  const migrations: (() => void)[] = [];
  check(tree, top, options, migrations);
  for (const migrate of migrations) migrate();
  return revive(tree, top.checkpoint, options);
}

/** Checks a machine and those nested in it, putting off any that needs migrating. */
function check(
  tree: Tree,
  holder: { checkpoint: Draft },
  options: Options,
  migrations: (() => void)[],
): void {
  const { origin, ...checkpoint } = holder.checkpoint;
  const { migrate } = options;
  if (origin) checkOrigin(tree, origin);

  if (origin && migrate && origin.version !== tree.version) {
    migrations.push(() => {
      const upgraded = attempt('MIGRATION_FAILED', 'migrate', undefined, () =>
        migrate(checkpoint, origin.version),
      );
      // With no origin, a draft counts as written for the tree as it is now.
      holder.checkpoint = { ...readMigrated(upgraded), origin: undefined };
      check(tree, holder, options, migrations);
    });
    return;
  }

  checkFit(tree, checkpoint, !!origin);
  for (const name of origin?.encoded ?? []) {
    const state = tree.states.get(name);
    if (state && holdsData(state) && !codecOf(tree, options, name)) {
      const problem = 'its data was saved with a codec. Give load the same one.';
      throw new TreeStateError('MISSING_CODEC', problem, { state: name });
    }
  }
  for (const [name, brood] of Object.entries(checkpoint.children)) {
    const { machine } = tree.states.get(name)!.config;
    for (const child of brood) check(machine!.tree, child, optionsIn(options, name), migrations);
  }
}
