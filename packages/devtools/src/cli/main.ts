import { printable } from '../values/index.js';
import { EXIT, type Report, UsageError } from './report.js';
import { run } from './run.js';

// Only the report goes to stdout, so whatever a loaded module prints cannot spoil a piped diagram.
const writeOut = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

function complain(message: string): Report {
  process.stderr.write(`treestate: ${message.split('\n').map(printable).join('\n')}\n`);
  return { output: '', code: EXIT.error };
}

// Left alone, a module that calls `process.exit(0)` would pass a check that never ran.
function onEarlyExit(): void {
  process.exitCode = complain('a module ended the process, or never finished loading.').code;
}

// Node would exit with 1, which here means that problems were found.
process.on('uncaughtException', (error) => {
  process.off('exit', onEarlyExit);
  process.exit(complain(`stopped by an uncaught error: ${String(error)}`).code);
});

process.on('exit', onEarlyExit);
const { output, code } = await run(process.argv.slice(2)).catch((error: unknown) =>
  complain(error instanceof UsageError ? error.message : String((error as Error).stack ?? error)),
);
process.off('exit', onEarlyExit);

// A module may have left a timer or a server running, which must not keep the command alive.
process.stderr.write('', () => writeOut(output, () => process.exit(code)));
