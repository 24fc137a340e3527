import type { ToFrame, ToPage } from '../messages.js';

type Theme = (ToFrame & { type: 'theme' })['theme'];
type News = Omit<ToPage & { type: 'news' }, 'type' | 'id'>;

/** How long the frame may take to accept code before it is replaced. */
const PATIENCE_MS = 10_000;

/** The frame's document. Its policy, which its workers inherit, allows no request but for its script. */
function documentFor(script: string): string {
  const policy = [
    "default-src 'none'",
    `script-src ${script} 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    "form-action 'none'",
  ].join('; ');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Inspector</title>
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <style>:root { color-scheme: light dark }</style>
    <body><script src="${script}"></script>`;
}

/** The page's side of the frame in which code runs. */
export class Sandbox {
  readonly #holder: HTMLElement;
  readonly #script: string;
  readonly #onNews: (news: News) => void;
  readonly #lifetime = new AbortController();
  #frame!: HTMLIFrameElement;
  #isReady = false;
  #theme: Theme = 'light';
  #id = 0;
  /** Code that the frame has not accepted yet. */
  #code: string | undefined;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(holder: HTMLElement, script: string, onNews: (news: News) => void) {
    this.#holder = holder;
    this.#script = new URL(script, location.href).href;
    this.#onNews = onNews;
    addEventListener('message', (event) => this.#hear(event), { signal: this.#lifetime.signal });
    this.#open();
  }

  run(code: string): void {
    this.#id++;
    this.#code = code;
    this.#offer();
  }

  stop(): void {
    this.#id++;
    this.#code = undefined;
    this.#send({ type: 'stop' });
  }

  setTheme(theme: Theme): void {
    this.#theme = theme;
    this.#send({ type: 'theme', theme });
  }

  remove(): void {
    this.#lifetime.abort();
    clearTimeout(this.#watchdog);
    this.#frame.remove();
  }

  #open(): void {
    this.#isReady = false;
    this.#watchdog = undefined;
    this.#frame = document.createElement('iframe');
    this.#frame.title = 'Inspector';
    // With no `allow-same-origin`, it has an origin of its own. The inspector's form needs
    // `allow-forms`, and its export button `allow-downloads`.
    this.#frame.sandbox.add('allow-scripts', 'allow-forms', 'allow-downloads');
    this.#frame.allow = 'clipboard-write *';
    this.#frame.srcdoc = documentFor(this.#script);
    this.#holder.replaceChildren(this.#frame);
  }

  #offer(): void {
    if (!this.#isReady || this.#code === undefined) return;
    this.#send({ type: 'run', id: this.#id, code: this.#code });
    this.#watchdog ??= setTimeout(() => this.#open(), PATIENCE_MS);
  }

  #hear({ source, data }: MessageEvent<ToPage>): void {
    if (source !== this.#frame.contentWindow) return;
    if (data.type === 'ready') {
      this.#isReady = true;
      this.setTheme(this.#theme);
      this.#offer();
    } else if (data.type === 'accepted') {
      clearTimeout(this.#watchdog);
      this.#watchdog = undefined;
      if (data.id === this.#id) this.#code = undefined;
    } else if (data.id === this.#id) {
      this.#onNews(data);
    }
  }

  #send(message: ToFrame): void {
    if (this.#isReady) this.#frame.contentWindow?.postMessage(message, '*');
  }
}
