import { constants } from 'node:os';
import { print } from './print.js';
import { EXIT, reportOf } from './report.js';
import { run } from './run.js';

// A reader that has seen enough, such as `head`, is no fault.
let isReaderGone = false;
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  isReaderGone = true;
});

// Node would exit with 1, which here means that problems were found.
process.on('uncaughtException', (error) => {
  void print(reportOf(error)).then(() => process.exit(EXIT.error));
});

// An orderly exit also ends the process that runs the modules.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  for await (const report of run(process.argv.slice(2))) {
    process.exitCode = report.code;
    await print(report);
    if (isReaderGone) break;
  }
} catch (error) {
  process.exitCode = EXIT.error;
  await print(reportOf(error));
}
