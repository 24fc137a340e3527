import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { quote } from '../values/index.js';
import { check } from './check.js';
import { diagram } from './diagram.js';
import { HELP } from './help.js';
import { EXIT, type Report, UsageError } from './report.js';

const OPTIONS = {
  format: { type: 'string', short: 'f' },
  tree: { type: 'string', short: 't' },
  out: { type: 'string', short: 'o' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const misuse = (problem: string): UsageError =>
  new UsageError(`${problem}\nRun "treestate --help" to see how it is used.`);

/** Reads the command line and runs the command that it names. */
export async function run(args: string[]): Promise<Report> {
  const { values, positionals } = parse(args);
  const [command, ...files] = positionals;
  if (values.help || command === 'help') return { output: HELP, code: EXIT.ok };
  if (values.version) {
    const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
    return { output: `${version}\n`, code: EXIT.ok };
  }

  if (command !== 'diagram' && command !== 'check') {
    const problem = command === undefined ? 'no command given' : `no command ${quote(command)}`;
    throw misuse(`${problem}. Use diagram or check.`);
  }
  const foreign = (command === 'check' ? ['format', 'out'] : ['strict']).find((o) => o in values);
  if (foreign) throw misuse(`${command} has no option --${foreign}.`);
  if (!files.length) throw misuse(`${command} needs a file, such as src/account.ts.`);
  if (command === 'check') return check(files, values);
  if (files.length > 1) throw misuse(`diagram takes one file, not ${files.length}.`);
  return diagram(files[0]!, values);
}

function parse(args: string[]) {
  // Node's own message for an unknown option is mostly about something else.
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name)) {
      throw misuse(`no option ${quote(token.rawName)}.`);
    }
  }
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message);
  }
}
