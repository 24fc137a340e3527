import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Problem } from '../messages.js';

/** The colours are in `playground.css`, in light and in dark. */
const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: 'var(--code-keyword)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-constant)' },
  {
    tag: [tags.typeName, tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: 'var(--code-name)',
  },
  { tag: tags.comment, color: 'var(--code-comment)' },
]);

export interface EditorListener {
  edited(): void;
  run(): void;
}

export class Editor {
  readonly #view: EditorView;
  #isLoading = false;

  constructor(parent: HTMLElement, listener: EditorListener) {
    this.#view = new EditorView({
      parent,
      extensions: [
        keymap.of([{ key: 'Mod-Enter', run: () => (listener.run(), true) }, indentWithTab]),
        basicSetup,
        javascript({ typescript: true }),
        syntaxHighlighting(colours),
        EditorView.contentAttributes.of({
          'aria-label': 'Code',
          'aria-description': 'Press Escape and then Tab to leave the editor.',
        }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (docChanged && !this.#isLoading) listener.edited();
        }),
      ],
    });
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text. Undo brings back what was there. */
  load(code: string): void {
    const { length } = this.#view.state.doc;
    this.#isLoading = true;
    this.#view.dispatch({
      changes: { from: 0, to: length, insert: code },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of('full'),
    });
    this.#isLoading = false;
  }

  /** Underlines a problem's line, in place of any other. */
  mark(problem: Problem | undefined): void {
    const { state } = this.#view;
    const number = problem?.line ?? 0;
    const line = number >= 1 && number <= state.doc.lines ? state.doc.line(number) : undefined;
    const marks = line && problem ? [{ from: line.from, to: line.to, message: problem.text }] : [];
    this.#view.dispatch(
      setDiagnostics(
        state,
        marks.map((mark) => ({ ...mark, severity: 'error' })),
      ),
    );
  }

  remove(): void {
    this.#view.destroy();
  }
}
