import { rootOf } from '../model/run.js';
import { button, h, setText } from './dom.js';
import { icon } from './icons.js';
import type { Store, View } from './store.js';
import { download } from './trace-controls.js';

const LABEL = 'Copy as test';
const CONFIRM_MS = 2000;

/** Copies a Vitest file that repeats the timeline, up to the step on show if there is one. */
export function copyTestButton(store: Store): View {
  let notice = { text: '', until: 0 };
  const copy = async (): Promise<void> => {
    const root = rootOf(store.run!);
    const since = root.history.items[0]?.number ?? Number.MAX_SAFE_INTEGER;
    const { text = '' } = await root.perform({
      type: 'writeTest',
      since,
      until: store.entry?.number,
    });
    let done = 'Copied';
    try {
      await element.ownerDocument.defaultView!.navigator.clipboard.writeText(text);
    } catch {
      // A page that is not served securely has no clipboard, and a browser may refuse it.
      download(text, `${root.name}.test.ts`, 'text/plain');
      done = 'Saved as a file';
    }
    notice = { text: done, until: performance.now() + CONFIRM_MS };
  };
  const element = button('', () => void store.attempt(copy, 'No test'), 'tool worded copy');
  const words = h('span');
  element.append(icon('test'), words);
  element.setAttribute('aria-live', 'polite');
  return {
    element,
    render() {
      const { run, entry } = store;
      const title = `${LABEL}: a Vitest file that repeats these steps${entry ? `, up to #${entry.number}` : ''}`;
      element.hidden = !run?.commands.includes('writeTest');
      if (element.title !== title) element.title = title;
      const isConfirming = performance.now() < notice.until;
      element.classList.toggle('confirming', isConfirming);
      setText(words, isConfirming ? notice.text : LABEL);
    },
  };
}
