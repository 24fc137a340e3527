import { activityView } from './activity-view.js';
import { ChartView } from './chart-view.js';
import { detailsView } from './details-view.js';
import { Dock } from './dock.js';
import { button, h } from './dom.js';
import { icon, iconButton, setIcon } from './icons.js';
import { machineList } from './machine-list.js';
import { Pacer } from './pacer.js';
import { DOCKS, loadChoices, type Preferences, saveChoices, THEMES } from './preferences.js';
import { sendForm } from './send-form.js';
import { stepOverlay } from './step-overlay.js';
import type { Store, View } from './store.js';
import { adoptStyles } from './styles/index.js';
import { timelineView } from './timeline-view.js';
import { notices, traceButtons } from './trace-controls.js';

/** Events that the app's own shortcuts should not hear while someone types in the panel. */
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress'];

/** The shell: a shadow root with the launcher, the title bar and the views. */
export class Panel {
  readonly #host = document.createElement('treestate-inspector');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #frame = h('div', 'frame');
  readonly #panel = h('section', { class: 'panel', 'aria-label': 'Treestate inspector' });
  readonly #dock = new Dock(this.#panel, (choice) => this.#choose(choice));
  readonly #launcher = button('Treestate', () => this.#toggle(), 'launcher');
  readonly #collapse = iconButton('close', 'Collapse the inspector', () => this.#toggle());
  readonly #theme = button('', () => this.#nextTheme(), 'tool');
  readonly #docks = DOCKS.map((dock) =>
    iconButton(dock, `Dock at the ${dock}`, () => this.#choose({ dock })),
  );
  readonly #lifetime = new AbortController();
  readonly #pacer: Pacer;
  #preferences: Preferences;

  constructor(store: Store, defaults: Preferences) {
    this.#preferences = { ...defaults, ...loadChoices() };
    const panes = [
      machineList(store),
      activityView(store),
      new ChartView(store, stepOverlay(), this.#lifetime.signal),
      sendForm(store),
      timelineView(store),
      detailsView(store),
    ];
    const banner = notices(store);
    const views: View[] = [banner, ...panes];
    this.#pacer = new Pacer(() => {
      store.refresh();
      for (const view of views) view.render();
    });
    store.onChange = () => this.#pacer.request();

    const bar = h(
      'header',
      'bar',
      h('span', 'brand', icon('logo'), 'Treestate'),
      ...traceButtons(store, this.#panel),
      h('span', 'divider'),
      ...this.#docks,
      this.#theme,
      this.#collapse,
    );
    const grid = h('div', 'grid', ...panes.map((pane) => pane.element));
    this.#panel.append(this.#dock.handle, bar, banner.element, h('div', 'panes', grid));
    this.#launcher.prepend(icon('logo'));
    this.#launcher.setAttribute('aria-label', 'Open the Treestate inspector');
    this.#launcher.title = 'Open the inspector (Ctrl+`)';
    this.#frame.append(this.#launcher, this.#panel);
    this.#root.append(this.#frame);
    adoptStyles(this.#root);
    this.#listen();
    (document.body ?? document.documentElement).append(this.#host);
    this.#apply();
  }

  /** For the app's own code. Unlike the reader's choices, this is not remembered. */
  setOpen(open: boolean): void {
    this.#preferences = { ...this.#preferences, open };
    this.#apply();
  }

  remove(): void {
    this.#lifetime.abort();
    this.#pacer.setRunning(false);
    this.#dock.release();
    this.#host.remove();
  }

  #listen(): void {
    const { signal } = this.#lifetime;
    const onShortcut = (event: KeyboardEvent): void => {
      if (event.code !== 'Backquote' || !event.ctrlKey || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#toggle();
    };
    addEventListener('keydown', onShortcut, { signal, capture: true });
    addEventListener('resize', () => this.#apply(), { signal });
    for (const type of KEPT_INSIDE) {
      this.#frame.addEventListener(type, (event) => event.stopPropagation());
    }
  }

  #toggle(): void {
    const open = !this.#preferences.open;
    const hadFocus = !!this.#root.activeElement;
    this.#choose({ open });
    if (open || hadFocus) (open ? this.#collapse : this.#launcher).focus();
  }

  #nextTheme(): void {
    this.#choose({ theme: THEMES[(THEMES.indexOf(this.#preferences.theme) + 1) % THEMES.length] });
  }

  #choose(choice: Partial<Preferences>): void {
    this.#preferences = { ...this.#preferences, ...choice };
    saveChoices(choice);
    this.#apply();
  }

  #apply(): void {
    if (this.#lifetime.signal.aborted) return;
    const { open, dock, theme } = this.#preferences;
    this.#frame.dataset.theme = theme;
    this.#panel.hidden = !open;
    this.#launcher.hidden = open;
    setIcon(this.#theme, theme, `Theme: ${theme}`);
    this.#docks.forEach((each, i) => each.setAttribute('aria-pressed', `${DOCKS[i] === dock}`));
    this.#dock.apply(this.#preferences);
    this.#pacer.setRunning(open);
  }
}
