import { type Checkpoint, type Tree, TreeStateError } from '../index.js';
import {
  type Codec,
  codecOf,
  type Issue,
  type Options,
  optionsIn,
  type StandardSchema,
} from './options.js';
import type { Draft } from './shape.js';
import { mapValues, own, quote, reasonOf } from './util.js';

/** Takes the data of a draft that fits its tree through codecs, then schemas. */
export function revive(tree: Tree, fitted: Draft, options: Options): Checkpoint {
  const { origin, work: _, ...draft } = fitted;
  return {
    ...draft,
    data: mapValues(draft.data, (stored, state) => {
      const isEncoded = origin?.encoded.includes(state) ?? true;
      const codec = isEncoded && codecOf(tree, options, state);
      const schema = own(options.schemas, state);
      const data = codec ? decode(codec, stored, state) : stored;
      return schema ? validate(schema, data, state) : data;
    }),
    children: mapValues(draft.children, (machines, state) =>
      machines.map((child) => {
        const nested = tree.states.get(state)!.config.machine!.tree;
        return {
          ...child,
          checkpoint: revive(nested, child.checkpoint, optionsIn(tree, options, state)),
        };
      }),
    ),
  };
}

/** Runs a user's function for `load`, which throws only its own errors and cannot wait. */
export function attempt<T>(
  code: string,
  what: string,
  state: string | undefined,
  run: () => T,
): Awaited<T> {
  let result: T;
  try {
    result = run();
  } catch (cause) {
    throw new TreeStateError(code, `${what} failed: ${reasonOf(cause)}.`, { state, cause });
  }
  if (!(result instanceof Promise)) return result as Awaited<T>;
  // The promise itself is the fault, so its rejection has nothing to add.
  result.catch(() => {});
  throw new TreeStateError(code, `${what} returned a promise. Make it synchronous.`, { state });
}

const decode = (codec: Codec, stored: unknown, state: string): unknown =>
  attempt('CODEC_FAILED', 'its codec', state, () => codec.decode(stored));

const MAX_ISSUES = 3;

function validate(schema: StandardSchema, data: unknown, state: string): unknown {
  const verdict = attempt('INVALID_DATA', 'its schema', state, () =>
    schema['~standard'].validate(data),
  );
  if (!verdict.issues) return verdict.value;
  const { issues } = verdict;
  const shown = issues.slice(0, MAX_ISSUES).map(describe).join(', ');
  const more = issues.length > MAX_ISSUES ? ` and ${issues.length - MAX_ISSUES} more` : '';
  const problem = `its saved data fails its schema: ${shown}${more}. Mend it in migrate.`;
  throw new TreeStateError('INVALID_DATA', problem, { state, cause: issues });
}

function describe({ message, path = [] }: Issue): string {
  const keys = path.map((part) => String(typeof part === 'object' ? part.key : part));
  return quote(keys.length ? `${keys.join('.')}: ${message}` : message);
}
