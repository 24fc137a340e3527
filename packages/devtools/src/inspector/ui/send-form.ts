import type { Message } from '@treestate/core';
import { describeAlone, type GraphState, isWildcard } from '../../graph/index.js';
import { isRecord } from '../trace/checks.js';
import { changeDetector, fill, h } from './dom.js';
import type { Store, View } from './store.js';

function messageOf(type: string, fields: string): Message {
  let payload: unknown;
  try {
    payload = JSON.parse(fields.trim() || '{}');
  } catch {
    // Text that is not JSON gets the same advice as JSON of the wrong shape.
  }
  if (isRecord(payload)) return { ...payload, type };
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
    void store.attempt(() => {
      const outcome = store.run!.machine!.sendAsync(messageOf(type.value, fields.value));
      report('waiting');
      store.pickEntry(undefined);
      void outcome.then(({ status }) => turn === sent && report(status));
    }, 'Not sent');
  });

  const hasNewMachine = changeDetector();
  const hasMoved = changeDetector();
  let states: readonly GraphState[] = [];
  return {
    element: form,
    render() {
      const machine = store.run?.machine;
      form.hidden = !machine;
      submit.disabled = machine?.snapshot.status !== 'running';
      if (hasNewMachine(machine)) {
        states = machine ? describeAlone(machine.tree).states : [];
        report();
      }
      if (!machine || !hasMoved(machine.snapshot.active)) return;
      const offered = states
        .filter((state) => machine.snapshot.matches(state.name))
        .flatMap((state) => state.handlers)
        .flatMap(({ trigger }) => (trigger.kind === 'message' ? trigger.type : []))
        .filter((each) => !isWildcard(each));
      fill(types, ...[...new Set(offered)].map((value) => h('option', { value })));
    },
  };
}
