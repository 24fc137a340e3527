import { type Checkpoint, type Schema, type Tree, TreeStateError } from '../index.js';
import { contradictionIn } from './contradictions.js';
import { checkFit, checkOrigin, checkStatus } from './fit.js';
import { checkOptions, codecOf, type LoadOptions, type Options, optionsIn } from './options.js';
import { parse } from './parse.js';
import { attempt, revive } from './revive.js';
import { damaged, type Draft, readMigrated } from './shape.js';
import { holdsData } from './util.js';
import { withNewExits, withNewWork } from './work.js';

/**
 * Reads the text that `save` wrote, or the object that a database driver has made of it, and checks
 * it against a tree. The result is for `from` or `restore`.
 *
 * @example
 * const machine = createMachine(checkout, { from: load(checkout, text) }).start();
 */
export function load<S extends Schema>(
  tree: Tree<S>,
  saved: string | object,
  options?: LoadOptions<NoInfer<S>>,
): Checkpoint<S>;
export function load(tree: Tree, saved: string | object, options: Options = {}): Checkpoint {
  checkOptions(tree, options);
  const top = { checkpoint: parse(saved) };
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
  const draft = holder.checkpoint;
  const { origin, ...checkpoint } = draft;
  const { migrate } = options;
  if (origin) checkOrigin(tree, origin);
  const isCurrent = origin?.version === tree.version;

  if (origin && migrate && !isCurrent) {
    checkSense(draft);
    migrations.push(() => {
      const upgraded = attempt('MIGRATION_FAILED', 'migrate', undefined, () =>
        migrate(checkpoint, origin.version),
      );
      // With no origin, a draft counts as written for the tree as it is now.
      const migrated = { work: draft.work, ...readMigrated(upgraded), origin: undefined };
      holder.checkpoint = migrated;
      check(tree, holder, options, migrations);
      holder.checkpoint = updateWork(tree, migrated, draft.active, false);
    });
    return;
  }

  checkFit(tree, checkpoint, !!origin);
  if (origin) {
    checkSense(draft);
    if (isCurrent) checkStatus(tree, draft);
    holder.checkpoint = updateWork(tree, draft, draft.active, isCurrent);
  }
  for (const name of origin?.encoded ?? []) {
    const state = tree.states.get(name);
    if (state && holdsData(state) && !codecOf(tree, options, name)) {
      const problem = 'its data was saved with a codec. Give load the same one.';
      throw new TreeStateError('MISSING_CODEC', problem, { state: name });
    }
  }
  for (const [name, children] of Object.entries(checkpoint.children)) {
    const nested = tree.states.get(name)!.config.machine!.tree;
    for (const child of children) check(nested, child, optionsIn(tree, options, name), migrations);
  }
}

function checkSense(draft: Draft): void {
  const problem = contradictionIn(draft);
  if (problem) throw damaged(problem);
}

function updateWork(
  tree: Tree,
  draft: Draft,
  entered: readonly string[],
  isCurrent: boolean,
): Draft {
  if (draft.work) return withNewWork(tree, draft, entered);
  return isCurrent ? draft : withNewExits(tree, draft);
}
