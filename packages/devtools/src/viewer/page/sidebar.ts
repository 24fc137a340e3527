import { h } from '../../inspector/ui/dom.js';
import { iconButton } from '../../inspector/ui/icons.js';
import type { Status } from '../wire/page-frames.js';
import type { Section } from './section.js';
import { NARROW, sidebarStyles } from './styles.js';

const LOST =
  'The viewer has stopped, so this page stands still. Run "treestate inspect" again, and open the address that it prints.';

/** What the viewer has and the in-page inspector has not, in a column beside the panel. */
export class Sidebar {
  readonly toggle: HTMLElement = iconButton('right', 'Sidebar', () =>
    this.setOpen(!!this.#element.hidden),
  );
  readonly #lost = h('p', { class: 'notice problem', role: 'alert', hidden: '' }, LOST);
  readonly #element = h('aside', { class: 'sidebar', 'aria-label': 'Viewer' }, this.#lost);
  readonly #sections: readonly Section[];
  #isDue = false;

  constructor(sections: readonly Section[]) {
    this.#sections = sections;
    this.#element.append(...sections.map(({ element }) => element));
    this.setOpen(!matchMedia(NARROW).matches);
  }

  /** The panel must be in the page, so that the sidebar can share its styles. */
  placeBeside(panel: HTMLElement): void {
    panel.after(this.#element);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(sidebarStyles);
    (panel.getRootNode() as ShadowRoot).adoptedStyleSheets.push(sheet);
  }

  setOpen(isOpen: boolean): void {
    this.#element.hidden = !isOpen;
    this.toggle.setAttribute('aria-pressed', `${isOpen}`);
  }

  requestRender(statusNow: () => Status | undefined): void {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      const status = statusNow();
      if (!status && this.#lost.hidden) this.setOpen(true);
      this.#lost.hidden = !!status;
      for (const each of this.#sections) each.render?.(status);
    });
  }
}
