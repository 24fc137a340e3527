import { printable } from '../values/index.js';
import type { Report } from './report.js';

const write = (stream: NodeJS.WriteStream, text: string): Promise<void> =>
  new Promise((resolve) => stream.write(text, () => resolve()));

/** Failures come last, where a long report does not push them out of sight. */
export async function print({ output, failures = [] }: Report): Promise<void> {
  await write(process.stdout, output);
  for (const { message } of failures) await say(`treestate: ${message}`);
}

/** Writes lines to standard error. */
export const say = (text: string): Promise<void> =>
  write(process.stderr, `${text.split('\n').map(printable).join('\n')}\n`);
