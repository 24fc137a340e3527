import type { Run } from '../../inspector/model/run.js';
import { button, fill, h } from '../../inspector/ui/dom.js';
import { short } from '../../inspector/ui/words.js';
import type { Answer, SourceQuery } from '../wire/page-frames.js';
import { type Section, section } from './section.js';
import type { ServerLine } from './server-line.js';
import { ownName } from './sources.js';

/** Where the state that the reader picked is written. */
export class SourceView implements Section {
  readonly #line: ServerLine;
  readonly #open = button('Open source', () => void this.#ask('open'), 'button primary');
  readonly #where = h(
    'p',
    { class: 'hint', role: 'status' },
    'Click a state to see where it is written.',
  );
  readonly #excerpt = h('pre', { tabindex: 0, hidden: '' });
  readonly #problem = h('p', { class: 'trouble', role: 'alert' });
  readonly element: HTMLElement = section(
    'Source',
    this.#open,
    this.#where,
    this.#excerpt,
    this.#problem,
  );
  #query: SourceQuery | undefined;

  constructor(line: ServerLine) {
    this.#line = line;
    this.#open.hidden = true;
    this.#open.title = 'Open it in your editor';
  }

  show(run: Run, state: string): void {
    const states = run.diagram.chart.states.map(({ name, parent }) => [name, parent] as const);
    this.#query = { machine: ownName(run), state, states };
    this.#draw(state, {});
    this.element.scrollIntoView({ block: 'nearest' });
    this.refresh();
  }

  /** Finds the state again, as after a save. */
  refresh(): void {
    void this.#ask('locate');
  }

  async #ask(type: 'locate' | 'open'): Promise<void> {
    const query = this.#query;
    const answer = query && (await this.#line.ask({ type, query }));
    if (!answer || query !== this.#query) return;
    if (type === 'open' && !answer.place) fill(this.#problem, answer.problem);
    else this.#draw(query.state, answer);
  }

  #draw(state: string, { place, problem }: Answer): void {
    const at = place && h('code', {}, `${place.file}:${place.line}`);
    this.#where.className = '';
    fill(this.#where, h('strong', {}, short(state)), at && ' is at ', at);
    fill(this.#excerpt, place?.excerpt);
    fill(this.#problem, problem);
    this.#open.hidden = this.#excerpt.hidden = !place;
  }
}
