import { parseArgs } from 'node:util';
import { hint, quote } from '../values/index.js';
import { UsageError } from './source/usage-error.js';

const OPTIONS = {
  format: { type: 'string', short: 'f' },
  tree: { type: 'string', short: 't' },
  out: { type: 'string', short: 'o' },
  nested: { type: 'boolean' },
  strict: { type: 'boolean' },
  json: { type: 'boolean' },
  watch: { type: 'boolean', short: 'w' },
  timeout: { type: 'string' },
  port: { type: 'string' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Option = keyof typeof OPTIONS;
type CommandName = 'diagram' | 'check' | 'inspect';

/** The options that each command takes. */
const COMMANDS: Record<CommandName, readonly Option[]> = {
  diagram: ['format', 'out', 'nested', 'tree', 'watch', 'timeout'],
  check: ['strict', 'json', 'tree', 'watch', 'timeout'],
  inspect: ['port', 'host', 'tree', 'timeout'],
};

const DEFAULT_TIMEOUT = 60;

export interface Arguments {
  readonly command: CommandName;
  /** Files, folders and globs. */
  readonly targets: readonly string[];
  readonly format?: string;
  readonly tree?: string;
  readonly out?: string;
  readonly nested?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly watch?: boolean;
  readonly port?: string;
  readonly host?: string;
  /** In seconds. */
  readonly timeout: number;
}

const misuse = (problem: string): UsageError =>
  new UsageError(`${problem}\nRun "treestate --help" to see how it is used.`);

const isCommand = (word = ''): word is CommandName => Object.hasOwn(COMMANDS, word);

/** Reads the command line. */
export function readArguments(args: string[]): Arguments | 'help' | 'version' {
  const { values, positionals } = parse(args);
  const [command, ...targets] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';

  if (command === undefined) throw misuse('no command given. Use diagram, check or inspect.');
  if (!isCommand(command)) {
    const fix =
      hint(command, [...Object.keys(COMMANDS), 'help']) || ' Use diagram, check or inspect.';
    throw misuse(`no command ${quote(command)}.${fix}`);
  }
  const foreign = Object.keys(values).find(
    (name) => !COMMANDS[command].some((own) => own === name),
  );
  if (foreign) throw misuse(`${command} has no option --${foreign}.`);

  if (!targets.length && command !== 'inspect') {
    throw misuse(`${command} needs a file or a folder, such as src.`);
  }
  const { length } = targets.filter((target, at) => !at || !target.startsWith('!'));
  if (command === 'diagram' && length > 1) {
    throw misuse(`diagram takes one file, folder or quoted glob, not ${length}.`);
  }
  const timeout = Number(values.timeout ?? DEFAULT_TIMEOUT);
  if (!(timeout > 0)) {
    throw misuse(`--timeout takes a number of seconds above 0, not ${quote(values.timeout!)}.`);
  }
  return { ...values, command, targets, timeout };
}

function parse(args: string[]) {
  // Node's own message for an unknown option is mostly about something else.
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(OPTIONS, token.name)) continue;
    // The whole word, since Node takes `-json` for four short options.
    const typed = args[token.index]!.split('=')[0]!;
    throw misuse(`no option ${quote(typed)}.${hint(typed, flagsOf(args.find(isCommand)))}`);
  }
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message);
  }
}

function flagsOf(command: CommandName | undefined): string[] {
  const names = command ? COMMANDS[command] : Object.values(COMMANDS).flat();
  return [...names, 'help' as const, 'version' as const].flatMap((name) => {
    const option = OPTIONS[name];
    return 'short' in option ? [`--${name}`, `-${option.short}`] : [`--${name}`];
  });
}
