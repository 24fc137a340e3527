import { canBeDriven, type Run } from '../model/run.js';
import { isRecord } from '../trace/checks.js';
import { button, changeDetector, fill, h, setText } from './dom.js';
import type { Fields } from './message-fields.js';
import { type Sender, typesOf } from './sender.js';
import type { Store, View } from './store.js';
import { short } from './words.js';

const MAX_CHIPS = 40;

function parseFields(text: string): Fields['values'] {
  let values: unknown;
  try {
    values = JSON.parse(text.trim() || '{}');
  } catch {
    // Text that is not JSON gets the same advice as JSON of the wrong shape.
  }
  if (isRecord(values)) return values as Fields['values'];
  throw new SyntaxError('The fields must be a JSON object, such as {"id": 7}.');
}

const textOf = ({ values }: Fields): string =>
  Object.keys(values).length ? JSON.stringify(values) : '';

/** Sends a message by hand to the machine on show: one that applies with a click, or any by typing. */
export function sendForm(store: Store, sender: Sender): View {
  const shared = { class: 'field', spellcheck: false, autocomplete: 'off' };
  const types = h('datalist', { id: 'message-types' });
  const type = h('input', {
    ...shared,
    list: types.id,
    required: '',
    placeholder: 'Message type',
    'aria-label': 'Message type',
  });
  const fields = h('input', {
    ...shared,
    class: 'field fields',
    placeholder: 'Fields as JSON, if any',
    'aria-label': 'Message fields, as JSON',
  });
  const result = h('output', 'badge');
  const why = button('Why?', () => store.pickEntry(sender.result?.entry), 'link');
  const submit = h('button', 'button', 'Send');
  const chips = h('div', { class: 'chips', role: 'group', 'aria-label': 'Messages that apply' });
  const form = h(
    'form',
    'pane send',
    chips,
    h('div', 'entry', type, types, fields, result, why, submit),
  );

  /** The fields that the form filled in itself, which it may replace. What was typed stays. */
  let filledIn = '';
  sender.onDraft = (drafted, known, needsTyping) => {
    type.value = drafted;
    fields.value = filledIn = textOf(known);
    if (!needsTyping) return;
    const blank = fields.value.indexOf(':null');
    (known.hasBlanks || typesOf(store.run!).includes(drafted) ? fields : type).focus();
    if (blank >= 0) fields.setSelectionRange(blank + 1, blank + ':null'.length);
    store.changed();
  };
  type.addEventListener('input', () => {
    if (fields.value && fields.value !== filledIn) return;
    fields.value = filledIn = textOf(sender.fields.of(store.run!, type.value));
  });
  form.addEventListener('input', () => {
    sender.result = undefined;
    store.changed();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sender.send(store.run!, type.value, () => {
      const values = parseFields(fields.value);
      filledIn = fields.value;
      return values;
    });
  });

  const hasNewTypes = changeDetector();
  let offered: [type: string, chip: HTMLElement][] = [];
  const drawChips = (run: Run): void => {
    const all = canBeDriven(run, 'send') ? typesOf(run) : [];
    if (hasNewTypes(run, ...all)) {
      const hadFocus = chips.matches(':focus-within');
      offered = all
        .slice(0, MAX_CHIPS)
        .map((each) => [each, button(short(each), () => sender.offer(run, each), 'chip')]);
      fill(chips, ...offered.map(([, chip]) => chip));
      fill(types, ...all.map((value) => h('option', { value })));
      if (hadFocus) (offered[0]?.[1] ?? type).focus();
    }
    for (const [each, chip] of offered) {
      const answers = sender.answersFor(run, each) ?? [];
      const isRefused = answers.length > 0 && answers.every(({ verdict }) => verdict === 'refused');
      const guards = answers.map(({ guard }) => guard || 'a guard').join(', ');
      const title = isRefused ? `${short(guards)} would refuse this` : `Send ${short(each)}`;
      chip.classList.toggle('greyed', isRefused);
      if (chip.title !== title) chip.title = title;
    }
  };

  return {
    element: form,
    render() {
      const { run } = store;
      form.hidden = !run?.commands.includes('send');
      submit.disabled = !canBeDriven(run, 'send');
      if (!run || form.hidden) return;
      const { outcome = '', entry } = sender.result?.run === run ? sender.result : {};
      result.className = `badge ${outcome}`;
      setText(result, outcome);
      why.hidden = !entry || outcome === 'handled';
      sender.probe(run);
      drawChips(run);
    },
  };
}
