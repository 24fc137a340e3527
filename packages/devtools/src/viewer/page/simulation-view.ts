import { rootOf, type Run } from '../../inspector/model/run.js';
import { button, h, setText } from '../../inspector/ui/dom.js';
import type { Store } from '../../inspector/ui/store.js';
import { short } from '../../inspector/ui/words.js';
import type { Json } from '../../values/index.js';
import type { Request } from '../wire/page-frames.js';
import type { Choice, Ending, PendingTask } from '../wire/simulation.js';
import { keyedList, type Section, section } from './section.js';
import type { ServerLine } from './server-line.js';
import { simulatedName } from './sources.js';

type Ask = (request: Request) => void;

const captionOf = ({ label, state }: Choice | PendingTask): HTMLElement =>
  h('p', {}, h('code', {}, short(label)), !!state && h('span', 'hint', ` in ${short(state)}`));

const isActiveIn = (run: Run, state: string): boolean =>
  (run.isPresent && run.position.active.includes(state)) ||
  [...run.children.values()].some((child) => isActiveIn(child, state));

/** Plain words stand for a text, but what sets out to be JSON has to be. */
function valueOf(typed: string): Json | undefined {
  if (!typed.trim()) return undefined;
  try {
    return JSON.parse(typed);
  } catch (error) {
    if (/^\s*["[{]/.test(typed)) throw error;
    return typed;
  }
}

function drawTask(task: PendingTask, ask: Ask): HTMLElement {
  const { id, targets } = task;
  const field = h('input', {
    class: 'field',
    'aria-label': 'Result or error',
    placeholder: 'Result or error: JSON, text or nothing',
    spellcheck: false,
  });
  const problem = h('p', { class: 'trouble', role: 'alert' });
  const end = (ending: Ending) => (): void => {
    try {
      const given = ending.how === 'run' ? {} : { value: valueOf(field.value) };
      ask({ type: 'decide', decision: { type: 'task', id, ending: { ...ending, ...given } } });
    } catch (error) {
      setText(problem, `This is not JSON. ${(error as Error).message}`);
    }
  };
  const run = button('Run its code', end({ how: 'run' }));
  run.title = 'With stand-ins for deps. Anything else that it calls is real.';
  const answers = [
    ...targets.map((target) =>
      button(`→ ${short(target)}`, end({ how: 'finish', target }), 'button primary'),
    ),
    button(
      targets.length ? 'Stay' : 'Finish',
      end({ how: 'finish' }),
      targets.length ? 'button' : 'button primary',
    ),
    button('Fail', end({ how: 'fail' })),
    run,
  ];
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && answers[0]!.click());
  return h(
    'li',
    'question current',
    captionOf(task),
    field,
    problem,
    h('div', 'answers', ...answers),
  );
}

function drawChoice(choice: Choice, ask: Ask): HTMLElement {
  const { id, label, options } = choice;
  const answers = options.map((option) =>
    button(short(option), () => ask({ type: 'decide', decision: { type: 'choice', id, option } })),
  );
  const group = h(
    'div',
    { class: 'answers', role: 'group', 'aria-label': short(label) },
    ...answers,
  );
  return h('li', 'question', captionOf(choice), group);
}

function choiceList(ask: Ask) {
  const element = h('ul');
  const show = keyedList(element, (choice: Choice) => drawChoice(choice, ask));
  const render = (choices: readonly Choice[], run: Run | undefined): void =>
    show(choices, ({ id, label, options }) => JSON.stringify([id, label, options])).forEach(
      (row, i) => {
        const { state, chosen } = choices[i]!;
        row.classList.toggle('current', !!run && isActiveIn(run, state));
        row
          .querySelectorAll('button')
          .forEach((each, at) => each.setAttribute('aria-pressed', `${at === chosen}`));
      },
    );
  return { element, render };
}

/** What the simulated machine on show leaves to the reader. */
export function simulationView(store: Store, line: ServerLine): Section {
  const ask: Ask = (request) =>
    void store.attempt(async () => {
      const { problem } = await line.ask(request);
      if (problem) throw new Error(problem);
    });
  const restart = button('Restart', () => ask({ type: 'restart' }));
  const failures = h('pre', { class: 'trouble wrapped', role: 'alert' });
  const hint = h('p', 'hint');
  const tasks = h('ul', { 'aria-label': 'Waiting tasks' });
  const showTasks = keyedList(tasks, (task: PendingTask) => drawTask(task, ask));
  const [needed, others] = [choiceList(ask), choiceList(ask)];
  const tasksTitle = h('h3', {}, 'How does this task end?');
  const neededTitle = h('h3', {}, 'These need the real app. Answer for them.');
  const neededHint = h('p', 'hint', 'On Auto, a guard that needs the app says no.');
  const summary = h('summary');
  const rest = h('details', {}, summary, others.element);
  const parts = [tasksTitle, tasks, neededTitle, neededHint, needed.element, rest];
  const element = section('Simulation', restart, failures, hint, ...parts);
  element.hidden = true;

  return {
    element,
    render(status) {
      const simulation = status?.simulation;
      element.hidden = !simulation;
      if (!simulation) return;
      const run = store.run && rootOf(store.run);
      const isOnShow = ({ machine }: Choice | PendingTask): boolean =>
        !store.trace && simulatedName(machine) === run?.name;
      const waiting = simulation.tasks.filter(isOnShow);
      const choices = simulation.choices.filter(isOnShow);
      const first = choices.filter(({ needsReader }) => needsReader);
      const later = choices.filter(({ needsReader }) => !needsReader);

      restart.disabled = simulation.isLoading;
      failures.hidden = !simulation.failures.length;
      setText(
        failures,
        // One that begins otherwise may begin with a path.
        simulation.failures.map((text) => text.replace(/^could not /, 'Could not ')).join('\n\n'),
      );
      const idle =
        waiting.length || first.length
          ? ''
          : 'Click an arrow to send its message. Saving a file starts it again.';
      setText(hint, simulation.isLoading ? 'Loading…' : run ? idle : '');
      showTasks(waiting, ({ id, label, state }) => JSON.stringify([id, label, state]));
      needed.render(first, run);
      others.render(later, run);
      tasksTitle.hidden = !waiting.length;
      neededTitle.hidden = neededHint.hidden = !first.length;
      rest.hidden = !later.length;
      setText(summary, `Other guards and handlers (${later.length})`);
    },
  };
}
