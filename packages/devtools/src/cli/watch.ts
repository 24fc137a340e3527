import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { findFiles } from './find/find-files.js';
import { say } from './print.js';
import { Inputs } from './source/inputs.js';
import { wayTo } from './source/paths.js';
import { WorkingFolder } from './working-folder.js';

/** The shortest pause between two looks, in milliseconds. */
const PAUSE = 150;
/** In a large project the pause is this many times as long as a look, to spare the processor. */
const REST = 10;

/**
 * Yields at once, and again after each change, with a sentence about it. Whoever runs in between adds the
 * files that it reads to `inputs`. A module that appears among the targets is a change too.
 *
 * It polls. That sees saves by renaming, files that do not exist yet and mounted drives alike, and
 * a save in the middle of a run is not lost.
 */
export async function* changes(
  targets: readonly string[],
): AsyncGenerator<{ readonly inputs: Inputs; readonly news?: string }, never> {
  const folder = new WorkingFolder();
  let news: string | undefined;
  for (;;) {
    const inputs = new Inputs();
    const before = modulesOf(targets);
    // A run reads nothing if a target is away at that moment, and it may be back by the next look.
    const modules = new Inputs();
    for (const path of before) modules.add(path);
    yield { inputs, news };

    const changedFile = (): string | undefined => {
      const watched = inputs.paths.length ? inputs : modules;
      const path = watched.changed() ?? difference(before, modulesOf(targets));
      return path && `${wayTo(path)} ${existsSync(path) ? 'changed' : 'is gone'}.`;
    };
    let pause = PAUSE;
    do {
      await setTimeout(pause);
      const start = performance.now();
      news = folder.follow() ?? (folder.isGone ? undefined : changedFile());
      pause = Math.max(PAUSE, REST * (performance.now() - start));
      if (news && folder.isGone) await say(news);
    } while (!news || folder.isGone);
    // An editor may write a file in several steps, or save several.
    await setTimeout(PAUSE / 3);
  }
}

function modulesOf(targets: readonly string[]): Set<string> {
  const pathsOf = (some: readonly string[]): string[] | undefined => {
    try {
      return findFiles(some).map(({ path }) => path);
    } catch {
      // The run says what is wrong with a target. Here it only matters when that ends.
      return undefined;
    }
  };
  return new Set(pathsOf(targets) ?? targets.flatMap((target) => pathsOf([target]) ?? []));
}

const difference = (a: Set<string>, b: Set<string>): string | undefined =>
  [...a, ...b].find((path) => a.has(path) !== b.has(path));
