import { useData, withBase } from 'vitepress';
import { onBeforeUnmount, onMounted, reactive, type Ref, watch } from 'vue';
import { type Line, MAX_LINES, type Problem } from '../messages.js';
import { Editor } from './editor.js';
import { packCode, unpackCode } from './link.js';
import { draft, running } from './memory.js';
import { Sandbox } from './sandbox.js';

export interface Example {
  readonly id: string;
  /** The title of its page. */
  readonly page: string;
  readonly title: string;
  readonly code: string;
}

/** The pause in typing after which the code runs. */
const PAUSE_MS = 400;

type Holder = Readonly<Ref<HTMLElement | null>>;

/** Joins the editor, the sandbox and the address bar. The first example is where a newcomer starts. */
export function usePlayground(
  examples: readonly Example[],
  editorHolder: Holder,
  frameHolder: Holder,
) {
  const state = reactive({
    status: 'Starting' as 'Starting' | 'Running' | 'Stopped',
    /** The example in the editor, until it is edited. */
    example: '',
    lines: [] as Line[],
    problem: undefined as Problem | undefined,
    isOutdated: false,
    notice: '',
  });
  const { isDark } = useData();
  const lifetime = new AbortController();
  let editor: Editor;
  let sandbox: Sandbox;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function run(): void {
    clearTimeout(pause);
    Object.assign(state, { status: 'Starting', lines: [], problem: undefined, isOutdated: false });
    running.set('true');
    sandbox.run(editor.code);
  }

  function stop(): void {
    clearTimeout(pause);
    sandbox.stop();
    running.set(undefined);
    state.status = 'Stopped';
  }

  function edited(): void {
    Object.assign(state, { example: '', notice: '' });
    draft.set(editor.code);
    // Until the address has caught up, a reload must find the draft and not an older link.
    setHash('');
    clearTimeout(pause);
    pause = setTimeout(() => {
      run();
      writeLink().catch(() => {});
    }, PAUSE_MS);
  }

  function setHash(hash: string): void {
    if (lifetime.signal.aborted || hash === location.hash) return;
    history.replaceState(history.state, '', location.pathname + hash);
  }

  async function writeLink(): Promise<void> {
    const { code } = editor;
    const packed = await packCode(code);
    if (code === editor.code) setHash(`#code=${packed}`);
  }

  async function share(): Promise<void> {
    try {
      await writeLink();
    } catch (error) {
      state.notice = (error as Error).message;
      return;
    }
    try {
      await navigator.clipboard.writeText(location.href);
      state.notice = 'The link is copied. It holds the code itself, so nothing is uploaded.';
    } catch {
      state.notice = 'Copy the link from the address bar.';
    }
  }

  function load(code: string): void {
    editor.load(code);
    state.example = examples.find((example) => example.code === code)?.id ?? '';
  }

  function pick(id: string): void {
    setHash(`#example=${id}`);
    void openLink().then(run);
  }

  /** Loads what the address names or, failing that, what the reader had. */
  async function openLink(): Promise<void> {
    const link = new URLSearchParams(location.hash.slice(1));
    const [packed, id] = [link.get('code'), link.get('example')];
    const code = packed
      ? await unpackCode(packed).catch(() => undefined)
      : examples.find((example) => example.id === id)?.code;
    state.notice = '';
    if (code === undefined && packed)
      state.notice = 'This link cannot be read. It may have been cut short.';
    else if (code === undefined && id) state.notice = 'The manual no longer has that example.';
    load(code ?? (editor.code || draft.get() || examples[0]!.code));
  }

  onMounted(async () => {
    editor = new Editor(editorHolder.value!, { edited, run });
    sandbox = new Sandbox(frameHolder.value!, withBase('/sandbox/frame.js'), (news) => {
      state.status = news.isRunning ? 'Running' : 'Stopped';
      state.lines = [...state.lines, ...news.lines].slice(-MAX_LINES);
      state.isOutdated = news.isOutdated;
      state.problem = news.problem ?? state.problem;
    });
    sandbox.setTheme(isDark.value ? 'dark' : 'light');
    const { signal } = lifetime;
    addEventListener('hashchange', () => void openLink().then(run), { signal });
    addEventListener('pagehide', () => running.set(undefined), { signal });

    const hasCrashed = running.get();
    await openLink();
    if (!hasCrashed) return run();
    stop();
    state.notice =
      'This tab did not close normally, so the code has not been run. Press Run when you are ready.';
  });
  onBeforeUnmount(() => {
    stop();
    lifetime.abort();
    sandbox.remove();
    editor.remove();
  });
  watch(isDark, (dark) => sandbox.setTheme(dark ? 'dark' : 'light'));
  watch(
    () => state.problem,
    (problem) => editor.mark(problem),
  );

  return { state, run, stop, share, pick };
}
