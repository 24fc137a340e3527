import { button, h, keepingPlace } from './dom.js';
import { icon, setIcon } from './icons.js';
import { Pacer } from './pacer.js';
import { type Choices, THEMES } from './preferences.js';
import type { Store, View } from './store.js';
import { adoptStyles } from './styles/index.js';
import { notices, traceButtons } from './trace-controls.js';

/** The title bar and the panes, in a shadow root. It fills its window, unless a `Dock` places it. */
export class Panel {
  readonly element: HTMLElement = h('section', {
    class: 'panel',
    'aria-label': 'Treestate inspector',
  });
  readonly #host = document.createElement('treestate-inspector');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #lifetime = new AbortController();
  readonly #pacer: Pacer;

  /** `tools` go at the end of the title bar. */
  constructor(store: Store, choices: Choices, tools: readonly HTMLElement[] = []) {
    const banner = notices(store);
    let panes: View | undefined;
    let loading: Promise<void> | undefined;
    // They are most of the inspector's code, and a panel that stays collapsed never needs them.
    const loadPanes = async (): Promise<void> => {
      const { createViews } = await import('./views.js');
      panes = createViews(store, choices, this.#lifetime.signal);
      this.element.append(panes.element);
    };
    this.#pacer = new Pacer(() => {
      loading ??= loadPanes().then(
        () => store.changed(),
        (error: unknown) =>
          store.attempt(() => Promise.reject(error), 'The panes could not be loaded'),
      );
      store.refresh();
      banner.render();
      panes?.render();
    });
    store.onChange = () => this.#pacer.request();

    const nextTheme = () => THEMES[(THEMES.indexOf(choices.current.theme) + 1) % THEMES.length];
    const themes = button('', () => choices.choose({ theme: nextTheme() }), 'tool');
    const bar = h(
      'header',
      'bar',
      h('span', 'brand', icon('logo'), 'Treestate'),
      ...traceButtons(store, this.element),
      h('span', 'divider'),
      themes,
      ...tools,
    );
    this.element.append(bar, banner.element);
    const frame = h('div', 'frame', this.element);
    this.#root.append(frame);

    const apply = (): void => {
      const { theme } = choices.current;
      frame.dataset.theme = theme;
      setIcon(themes, theme, `Theme: ${theme}`);
      this.#pacer.request();
    };
    choices.onChange(apply);
    apply();
  }

  /** Puts it in a page, and takes it out of any other. */
  moveTo(page: Document): void {
    keepingPlace(this.element, () => {
      (page.body ?? page.documentElement).append(this.#host);
      adoptStyles(this.#root);
    });
    this.setShown(!this.element.hidden);
  }

  /** While it is hidden, it renders nothing. */
  setShown(isShown: boolean): void {
    this.element.hidden = !isShown;
    this.#pacer.runIn((isShown && this.#host.ownerDocument.defaultView) || undefined);
  }

  remove(): void {
    this.#lifetime.abort();
    this.setShown(false);
    this.#host.remove();
  }
}
