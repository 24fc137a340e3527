import { button, h } from './dom.js';
import { Edge } from './edge.js';
import { icon, iconButton, setIcon } from './icons.js';
import { Panel } from './panel.js';
import { popOut } from './pop-out.js';
import { Choices, DOCKS, type Preferences } from './preferences.js';
import type { Store } from './store.js';

/** Events that the app's own shortcuts should not hear while someone types in the panel. */
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress'];
/** A phone, held either way. */
const PHONE = '(max-width: 600px), (pointer: coarse) and (max-height: 500px)';

/** Keeps a panel in an app's page: at a side, over all of it, as a button, or in a window beside it. */
export class Dock {
  readonly #store: Store;
  readonly #choices: Choices;
  readonly #panel: Panel;
  readonly #edge: Edge;
  readonly #launcher = button('Treestate', () => this.#toggle(), 'launcher');
  readonly #collapse = iconButton('close', 'Collapse the inspector', () => this.#toggle());
  readonly #maximise = button('', () => this.#setMaximised(!this.#isMaximised), 'tool');
  readonly #pop = button('', () => (this.#popup ? this.#putBack() : this.#popOut()), 'tool');
  readonly #docks = DOCKS.map((dock) =>
    iconButton(dock, `Dock at the ${dock}`, () => {
      this.#isMaximised = false;
      this.#choices.choose({ dock });
    }),
  );
  readonly #sides = h('span', 'tools', ...this.#docks);
  readonly #lifetime = new AbortController();
  /** Not remembered, so that a page never loads with the app out of sight. */
  #isMaximised = false;
  #popup: Window | undefined;

  constructor(store: Store, defaults: Partial<Preferences>) {
    this.#store = store;
    this.#choices = new Choices(defaults);
    const tools = [this.#sides, this.#maximise, this.#pop, this.#collapse];
    const panel = (this.#panel = new Panel(store, this.#choices, tools));
    this.#edge = new Edge(panel.element, this.#choices);
    panel.element.prepend(this.#edge.element);
    panel.element.before(this.#launcher);
    this.#launcher.prepend(icon('logo'));
    this.#launcher.setAttribute('aria-label', 'Open the Treestate inspector');
    this.#launcher.title = 'Open the inspector (Ctrl+`)';
    this.#listen();
    this.#apply();
    panel.moveTo(document);
  }

  /** For the app's own code. Unlike the reader's choices, this is not remembered. */
  setOpen(open: boolean): void {
    if (!open) this.#putBack();
    this.#choices.set({ open });
  }

  remove(): void {
    this.#putBack();
    this.#lifetime.abort();
    this.#edge.release();
    this.#panel.remove();
  }

  #listen(): void {
    const { signal } = this.#lifetime;
    const onShortcut = (event: KeyboardEvent): void => {
      if (event.code !== 'Backquote' || !event.ctrlKey || event.altKey || event.metaKey) return;
      event.preventDefault();
      if (this.#popup) this.#popup.focus();
      else this.#toggle();
    };
    addEventListener('keydown', onShortcut, { signal, capture: true });
    addEventListener('resize', () => this.#apply(), { signal });
    this.#choices.onChange(() => this.#apply());
    for (const element of [this.#panel.element, this.#launcher]) {
      for (const type of KEPT_INSIDE)
        element.addEventListener(type, (event) => event.stopPropagation());
    }
    this.#panel.element.addEventListener('keydown', ({ key, defaultPrevented }) => {
      if (key === 'Escape' && !defaultPrevented) this.#setMaximised(false);
    });
  }

  #toggle(): void {
    const open = !this.#choices.current.open;
    const hadFocus = this.#panel.element.matches(':focus-within');
    this.#choices.choose({ open });
    if (open || hadFocus) (open ? this.#collapse : this.#launcher).focus();
  }

  #setMaximised(isMaximised: boolean): void {
    this.#isMaximised = isMaximised;
    this.#apply();
  }

  #popOut(): void {
    void this.#store.attempt(() => {
      const popup = popOut(() => this.#popup === popup && this.#putBack());
      if (!popup) throw new Error('The browser refused a new window. Allow pop-ups for this page.');
      this.#popup = popup;
      this.#isMaximised = false;
      this.#apply();
      this.#panel.moveTo(popup.document);
    });
  }

  #putBack(): void {
    const popup = this.#popup;
    if (!popup) return;
    this.#popup = undefined;
    this.#apply();
    this.#panel.moveTo(document);
    popup.close();
  }

  #apply(): void {
    if (this.#lifetime.signal.aborted) return;
    const { open, dock } = this.#choices.current;
    const [isOut, isMaximised] = [!!this.#popup, this.#isMaximised];
    const isPhone = !isOut && !!globalThis.matchMedia?.(PHONE).matches;
    const side = isPhone ? 'sheet' : dock;
    if (open && !isOut) this.#edge.moveTo(side);
    else this.#edge.release();

    const { dataset } = this.#panel.element;
    if (isOut || isMaximised) delete dataset.dock;
    else dataset.dock = side;
    this.#launcher.hidden = open;
    this.#edge.element.hidden = isOut || isMaximised;
    this.#sides.hidden = isOut || isPhone;
    this.#pop.hidden = isPhone;
    this.#maximise.hidden = this.#collapse.hidden = isOut;
    this.#docks.forEach((each, i) =>
      each.setAttribute('aria-pressed', `${!isMaximised && DOCKS[i] === dock}`),
    );
    if (isMaximised) setIcon(this.#maximise, 'restore', 'Restore the size');
    else setIcon(this.#maximise, 'maximise', 'Maximise');
    if (isOut) setIcon(this.#pop, 'popIn', 'Put back in the page');
    else setIcon(this.#pop, 'popOut', 'Open in a window');
    this.#panel.setShown(open);
  }
}
