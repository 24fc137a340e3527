import type { Chart, ChartState } from '../../layout/chart.js';
import { changeDetector, h, onKeys, setText } from './dom.js';
import type { Folds } from './folds.js';
import { icon, iconButton } from './icons.js';
import { type Match, searchChart } from './search.js';
import { VirtualList } from './virtual-list.js';
import { short } from './words.js';

const INDENT = 12;
/** Deeper states are set in no further, so that their names stay in sight. */
const MAX_INDENTS = 8;

/** What the outline asks of the chart. */
export interface OutlineActions {
  /** Brings a state into view. With none, takes its mark away. */
  goTo(name: string | undefined): void;
  /** As a click on its box. */
  activate(name: string): void;
  setOpen(name: string, isOpen: boolean): void;
  setAllOpen(isOpen: boolean): void;
  changed(): void;
}

/** The chart's states as a list beside it, and the search box that narrows the list down. */
export class OutlineView {
  readonly element: HTMLElement;
  readonly toggle: HTMLElement = iconButton('outline', 'Outline', () => this.#toggle());
  readonly search: HTMLInputElement = h('input', {
    type: 'search',
    class: 'field',
    placeholder: 'Find a state',
    'aria-label': 'Find a state',
    spellcheck: false,
    autocomplete: 'off',
  });
  /** What the search has found, or nothing while there is no search. */
  matches: ReadonlyMap<ChartState, Match> | undefined;
  readonly #actions: OutlineActions;
  readonly #list: VirtualList<ChartState>;
  readonly #count = h('span', { class: 'count', role: 'status' });
  readonly #allButtons: HTMLElement;
  readonly #hasNewRows = changeDetector();
  #isOpen = false;
  #chart: Chart | undefined;
  #folds: Folds | undefined;
  #active: ReadonlySet<string> = new Set();
  #depths = new Map<string | undefined, number>();
  #rows: ChartState[] = [];
  #picked: ChartState | undefined;

  constructor(actions: OutlineActions) {
    this.#actions = actions;
    this.#list = new VirtualList({
      label: 'Outline',
      isTree: true,
      draw: (state) => this.#draw(state),
      version: (state) => {
        const match = this.matches?.get(state);
        return [
          this.#active.has(state.name),
          this.#isExpanded(state),
          !match,
          match?.through,
          state.name,
        ].join();
      },
      onPick: (state) => actions.goTo((this.#picked = state).name),
      onActivate: (state) => actions.activate(state.name),
    });
    const list = this.#list.element;
    onKeys(list, { ArrowLeft: () => this.#stepOut(), ArrowRight: () => this.#stepIn() });
    onKeys(this.search, {
      Enter: () => this.#next(),
      ArrowDown: () => {
        this.#next();
        list.focus();
      },
    });
    this.search.addEventListener('input', () => {
      this.#picked = undefined;
      actions.goTo(undefined);
    });
    this.search.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !this.search.value) return;
      event.preventDefault();
      this.search.value = '';
      actions.changed();
    });

    this.#allButtons = h(
      'span',
      'tools',
      iconButton('expand', 'Open all groups', () => actions.setAllOpen(true)),
      iconButton('collapse', 'Collapse inactive groups', () => actions.setAllOpen(false)),
    );
    this.element = h(
      'div',
      { class: 'outline', hidden: '' },
      h('div', 'heading', this.#count, this.#allButtons),
      list,
    );
    this.toggle.setAttribute('aria-pressed', 'false');
  }

  render(
    chart: Chart | undefined,
    folds: Folds | undefined,
    active: readonly string[],
    picked: string | undefined,
  ): void {
    const query = this.search.value.trim();
    this.element.hidden = !chart || !(this.#isOpen || query);
    this.#chart = chart;
    this.#folds = folds;
    this.#active = new Set(active);
    this.#findRows();
    this.#picked = this.#rows.find((state) => state.name === picked);
    if (!this.element.hidden) this.#list.show(this.#rows, this.#picked);
  }

  #findRows(): void {
    const [chart, query] = [this.#chart, this.search.value.trim()];
    if (!this.#hasNewRows(chart, this.#folds?.collapsed, query)) return;
    const states = chart?.states ?? [];
    const found = chart && query ? searchChart(chart, query) : undefined;
    this.matches = found && new Map(found.map((match) => [match.state, match]));
    this.#rows = found?.map((match) => match.state) ?? this.#unfolded(states);
    this.#allButtons.hidden = !!found;
    const own = states.findIndex((state) => state.isMachine);
    const count = (own < 0 ? states.length : own) - 1;
    const total = count === 1 ? '1 state' : `${count} states`;
    setText(this.#count, found ? `${found.length || 'None'} found` : total);
  }

  /** Depth first, without what is in collapsed groups. */
  #unfolded(states: Chart['states']): ChartState[] {
    const children = new Map<string | undefined, ChartState[]>();
    this.#depths = new Map();
    for (const state of states) {
      if (!children.get(state.parent)?.push(state)) children.set(state.parent, [state]);
      this.#depths.set(state.name, (this.#depths.get(state.parent) ?? -1) + 1);
    }
    const below = (name: string | undefined): ChartState[] =>
      (children.get(name) ?? []).flatMap((state) => [
        state,
        ...(this.#folds!.isOpen(state.name) ? below(state.name) : []),
      ]);
    return below(undefined);
  }

  /** Nothing for a state that cannot be collapsed, and in the results of a search. */
  #isExpanded({ name }: ChartState): boolean | undefined {
    return !this.matches && this.#folds?.isGroup(name) ? this.#folds.isOpen(name) : undefined;
  }

  #draw(state: ChartState): HTMLElement {
    const match = this.matches?.get(state);
    const depth = match ? 0 : this.#depths.get(state.name)!;
    const isExpanded = this.#isExpanded(state);
    const isActive = this.#active.has(state.name);
    const twisty = h('span', 'twisty', isExpanded !== undefined && icon('chevron'));
    twisty.addEventListener('mousedown', (event) => {
      if (isExpanded === undefined) return;
      event.stopPropagation();
      this.#actions.setOpen(state.name, !isExpanded);
    });
    const where =
      match && (match.through ?? (state.parent !== 'root' && state.parent && `in ${state.parent}`));
    const row = h(
      'div',
      {
        class: isActive ? 'row active' : 'row',
        title: short(state.title),
        'aria-level': depth + 1,
        'aria-expanded': isExpanded,
        'aria-current': isActive || undefined,
      },
      depth > 0 && twisty,
      h('span', 'name', short(state.title)),
      where && h('span', 'aside', short(where)),
    );
    row.style.paddingLeft = `${depth ? 4 + Math.min(MAX_INDENTS, depth - 1) * INDENT : 10}px`;
    return row;
  }

  #toggle(): void {
    this.#isOpen = !this.#isOpen;
    this.toggle.setAttribute('aria-pressed', `${this.#isOpen}`);
    this.#actions.changed();
  }

  /** Goes to the next match, and after the last to the first. */
  #next(): void {
    // Enter can come before the render that follows the last letter.
    this.#findRows();
    if (!this.matches) return;
    this.#list.show(this.#rows, this.#picked);
    this.#list.pick(this.#rows[(this.#rows.indexOf(this.#picked!) + 1) % this.#rows.length]);
  }

  #stepIn(): void {
    const state = this.#picked;
    const isExpanded = state && this.#isExpanded(state);
    if (isExpanded === false) this.#actions.setOpen(state!.name, true);
    else if (state) this.#list.pick(this.#rows.find(({ parent }) => parent === state.name));
  }

  #stepOut(): void {
    const state = this.#picked;
    if (state && this.#isExpanded(state)) this.#actions.setOpen(state.name, false);
    else if (state) this.#list.pick(this.#rows.find(({ name }) => name === state.parent));
  }
}
