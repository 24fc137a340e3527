import { createRequire } from 'node:module';
import { readArguments } from './arguments.js';
import { check } from './check.js';
import { diagram } from './diagram.js';
import { findFiles } from './find/find-files.js';
import { HELP } from './help.js';
import { say } from './print.js';
import { EXIT, type Report, reportOf } from './report.js';
import { Inputs } from './source/inputs.js';
import { changes } from './watch.js';

/** Runs the command that the arguments name. It yields one report or, with `--watch`, many. */
export async function* run(args: string[]): AsyncGenerator<Report> {
  const given = readArguments(args);
  if (given === 'help') return yield { output: HELP, code: EXIT.ok };
  if (given === 'version') {
    const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
    return yield { output: `${version}\n`, code: EXIT.ok };
  }

  if (given.command === 'inspect') return yield* (await import('./inspect.js')).inspect(given);

  const command = { check, diagram }[given.command](given);
  if (!given.watch) return yield await command(new Inputs());

  // A target that is wrong from the start is a mistake, and not a save that is under way.
  findFiles(given.targets);
  for await (const { inputs, news } of changes(given.targets)) {
    if (news) await say(`\n${news}`);
    yield await command(inputs).catch(reportOf);
    await say('Watching for changes. Press Ctrl+C to stop.');
  }
}
