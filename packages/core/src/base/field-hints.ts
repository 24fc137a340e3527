import { misspelt, quote } from './text.js';

/** XState's words, and what stands for each here. */
const FROM_XSTATE: Readonly<Record<string, string>> = {
  actions: 'Use "run".',
  context: 'Use "data".',
  cond: 'Use "when".',
  entry: 'Use "onEnter".',
  exit: 'Use "onExit".',
  guard: 'Use "when".',
  internal: 'Use "reenter".',
  invoke: 'Use "task" for a promise, "effect" for a callback, or "machine" for a child machine.',
  output: 'A final state\'s "data" is its output.',
  src: 'Use "run".',
  target: 'Use "to".',
  type: 'Use "final: true", "parallel: true" or "history".',
  types: 'Give the schema as a type: defineTree<Schema>()({ … }).',
};

const ONLY_ROOT = 'Only the root has it.';
const WITH_HANDLE = 'It goes with "handle".';
const WITHOUT_HANDLE = 'It cannot go with "handle", whose function decides for itself.';

/** Our own fields, for when one stands in the wrong place. Each needs a field that shows the place. */
const MISPLACED: Readonly<Record<string, readonly [beside: string, advice: string]>> = {
  id: ['initial', `${ONLY_ROOT} A state's name is its id.`],
  version: ['initial', ONLY_ROOT],
  onTransition: ['initial', ONLY_ROOT],
  onStop: ['initial', ONLY_ROOT],
  delay: ['when', 'It belongs in "after" or "idle".'],
  can: ['to', WITH_HANDLE],
  timeout: ['to', WITH_HANDLE],
  targets: ['run', WITH_HANDLE],
  to: ['handle', WITHOUT_HANDLE],
  run: ['handle', WITHOUT_HANDLE],
  onDone: ['handle', 'In a task, it goes with "run".'],
};

/** The end of a message about a field that has no place among the `known` ones. */
export function unknownField(field: string, known: readonly string[]): string {
  if (known.includes('delay') && /^\d+$/.test(field)) {
    return `${quote(field)}. Write { delay: ${field}, to: … }.`;
  }
  const [beside = '', advice] = (Object.hasOwn(MISPLACED, field) && MISPLACED[field]) || [];
  if (known.includes(beside)) return `${quote(field)}. ${advice}`;

  const ours = Object.hasOwn(FROM_XSTATE, field) && FROM_XSTATE[field]!;
  // Advice to use a field that has no place here either would be wrong.
  const named = ours && /"(\w+)/.exec(ours)?.[1];
  return ours && known.includes(named || 'version')
    ? `${quote(field)}. ${ours}`
    : misspelt(field, known);
}
