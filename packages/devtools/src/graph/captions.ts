import { nameText, printable } from '../values/text.js';
import type {
  Graph,
  GraphHandler,
  GraphInvoke,
  GraphMachine,
  GraphState,
  Trigger,
} from './graph.js';

// The words that every format puts on states and arrows. Each is one printable line with users'
// text as it was typed, so a format must still escape its own markup.

const UNNAMED = '…';

/** A state's heading. The root goes by its tree's id. */
export function titleOf(state: GraphState, graph: Graph): string {
  const name = state.parent === undefined ? (graph.id ?? state.name) : (state.key ?? state.name);
  return state.label && state.label !== name
    ? `${printable(state.label)} (${nameText(name)})`
    : nameText(name);
}

/** A handler without its targets, as statecharts write it: `submit [isValid] / save`. */
export function captionOf({ trigger, kind, guard, action, label }: GraphHandler): string {
  // That a function decides shows in its targets, so only a `run` with no name needs a mark.
  const does = label || action || (action === '' && kind === 'transition' ? UNNAMED : '');
  const condition = guard === undefined ? '' : ` [${guard || UNNAMED}]`;
  return printable(triggerText(trigger) + condition + (does && ` / ${does}`));
}

/** What a state holds and runs, a line each, apart from its handlers. */
export function traitsOf(state: GraphState): string[] {
  const { machine, tags, xstate } = state;
  const hooks = [
    ['entry', state.onEnter],
    ['exit', state.onExit],
    ['initial', xstate?.onInitial],
    ...(xstate?.invokes ?? []).map((invoke) => ['invoke', invokeText(invoke)]),
    ...state.effects.map((name) => ['effect', name]),
    ['onTransition', state.onTransition],
    ['onStop', state.onStop],
  ];
  return [
    ...(tags.length ? [tags.map((tag) => `#${tag}`).join(' ')] : []),
    ...(state.choosesInitial ? ['initial → ?'] : []),
    ...hooks.flatMap(([hook, name]) =>
      name === undefined ? [] : [`${hook} / ${name || UNNAMED}`],
    ),
    ...(machine ? [machineText(machine)] : []),
  ].map(printable);
}

const machineText = ({ each, id, isRecursive }: GraphMachine): string =>
  `${each ? 'machines' : 'machine'}: ${id ?? UNNAMED}${isRecursive ? ' (recursive)' : ''}`;

/** As in `fetchUser`, `worker as first` or `checkout (machine)`. */
function invokeText({ src, alias, machine }: GraphInvoke): string {
  const name = src && alias && alias !== src ? `${src} as ${alias}` : src || alias || UNNAMED;
  if (!machine) return name;
  const id = machine.id && machine.id !== src ? ` ${machine.id}` : '';
  return `${name} (machine${id}${machine.isRecursive ? ', recursive' : ''})`;
}

/** The lines inside a state's box: its traits, then the handlers that arrows do not account for. */
export function detailsOf(state: GraphState): string[] {
  return [
    ...traitsOf(state),
    ...state.handlers.flatMap((handler) => {
      if (handler.hasUnknownTargets) return `${captionOf(handler)} → ?`;
      return handler.targets.length ? [] : captionOf(handler);
    }),
  ];
}

/** The lines of a description, without blank ones and without the indentation of a template. */
export function descriptionLines(description: string | undefined): string[] {
  return (description ?? '').split(/\r?\n/).flatMap((line) => printable(line.trim()) || []);
}

/** A handler's description after its caption, for a place that several handlers share. */
export function handlerNote(handler: GraphHandler): string[] {
  const [first, ...rest] = descriptionLines(handler.description);
  return first === undefined ? [] : [`${captionOf(handler)}: ${first}`, ...rest];
}

/** The descriptions of a state and of some of its handlers: by default, those that have no arrow. */
export function stateNote(
  state: GraphState,
  handlers: readonly GraphHandler[] = state.handlers.filter(({ targets }) => !targets.length),
): string[] {
  return [...descriptionLines(state.description), ...handlers.flatMap(handlerNote)];
}

export function triggerText(trigger: Trigger): string {
  switch (trigger.kind) {
    case 'message':
      return nameText(trigger.type);
    case 'after':
    case 'idle': {
      const { kind, delay } = trigger;
      return `${kind} ${typeof delay === 'number' ? delayText(delay) : delay || UNNAMED}`;
    }
    case 'done':
    case 'error':
    case 'snapshot': {
      const field = { done: 'onDone', error: 'onError', snapshot: 'onSnapshot' }[trigger.kind];
      return trigger.actor ? `${trigger.actor} ${field}` : field;
    }
    case 'task':
    case 'taskDone':
    case 'taskError': {
      const task = trigger.index === undefined ? 'task' : `task ${trigger.index + 1}`;
      return task + { task: '', taskDone: ' onDone', taskError: ' onError' }[trigger.kind];
    }
    default:
      return trigger.kind;
  }
}

const UNITS = [
  ['d', 86_400_000, 1],
  ['h', 3_600_000, 1],
  ['min', 60_000, 1],
  ['s', 1000, 10],
] as const;

/** In the largest unit that says it exactly: `250ms`, `1.5s`, `90s`, `2min`. */
export function delayText(ms: number): string {
  const unit = UNITS.find(([, size, parts]) => ms >= size && ms % (size / parts) === 0);
  return unit ? `${ms / unit[1]}${unit[0]}` : `${ms}ms`;
}
