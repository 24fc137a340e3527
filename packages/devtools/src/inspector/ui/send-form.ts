import { isWildcard } from '../../graph/index.js';
import { canBeDriven } from '../model/run.js';
import type { PlainMessage } from '../protocol/commands.js';
import { isRecord } from '../trace/checks.js';
import { changeDetector, fill, h } from './dom.js';
import type { Store, View } from './store.js';

function messageOf(type: string, fields: string): PlainMessage {
  let payload: unknown;
  try {
    payload = JSON.parse(fields.trim() || '{}');
  } catch {
    // Text that is not JSON gets the same advice as JSON of the wrong shape.
  }
  if (isRecord(payload)) return { ...payload, type } as PlainMessage;
  throw new SyntaxError('The fields must be a JSON object, such as {"id": 7}.');
}

/** Sends a message by hand to the machine on show. */
export function sendForm(store: Store): View {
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
    placeholder: 'Fields as JSON, if any',
    'aria-label': 'Message fields, as JSON',
  });
  const result = h('output', 'badge');
  const submit = h('button', 'button', 'Send');
  const form = h('form', 'pane send', type, types, fields, result, submit);

  const report = (status = ''): void => {
    result.className = `badge ${status}`;
    result.textContent = status;
  };
  let sent = 0;
  form.addEventListener('input', () => report());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const turn = ++sent;
    void store.attempt(async () => {
      const message = messageOf(type.value, fields.value);
      report('waiting');
      store.pickEntry(undefined);
      let outcome;
      try {
        ({ outcome } = await store.run!.perform({ type: 'send', message }));
      } finally {
        if (turn === sent) report(outcome);
      }
    }, 'Not sent');
  });

  const hasNewMachine = changeDetector();
  const hasMoved = changeDetector();
  return {
    element: form,
    render() {
      const { run } = store;
      form.hidden = !run?.commands.includes('send');
      submit.disabled = !canBeDriven(run, 'send');
      if (hasNewMachine(run)) report();
      if (!run || !hasMoved(run.position.active)) return;
      const offered = run.diagram.offers
        .filter(({ state }) => run.position.active.includes(state))
        .map((offer) => offer.type)
        .filter((each) => !isWildcard(each));
      fill(types, ...[...new Set(offered)].map((value) => h('option', { value })));
    },
  };
}
