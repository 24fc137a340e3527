import { type Json, type Path, pathText } from '../../values/index.js';
import { button, h, onKeys } from './dom.js';

export interface Editing {
  /** Resolves with whether the value was changed. */
  save(path: Path, read: () => Json): Promise<boolean>;
}

function parse(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    throw new SyntaxError('A value must be JSON, such as 7, true or "text" in double quotes.');
  }
}

/** A button that opens a field under a value's row, to type a new value in. */
export function editButton(
  row: HTMLElement,
  path: Path,
  copyOf: () => Json,
  editing: Editing,
): HTMLElement {
  const name = pathText(path.slice(1));
  const open = (): void => {
    const field = h('input', {
      class: 'field',
      spellcheck: false,
      'aria-label': `New value of ${name}, as JSON`,
    });
    const close = (): void => {
      form.remove();
      opener.focus();
    };
    const form = h(
      'form',
      'editor',
      field,
      h('button', 'button primary', 'Set'),
      button('Cancel', close),
    );
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      void editing.save(path, () => parse(field.value)).then((isSaved) => isSaved && close());
    });
    onKeys(field, { Escape: close });
    row.closest('.scroll')?.querySelector('.editor')?.remove();
    opener.after(form);
    field.value = JSON.stringify(copyOf());
    field.focus();
    field.select();
  };
  const opener = button('', open, 'edit');
  opener.setAttribute('aria-label', `Edit ${name}`);
  opener.dataset.key = `edit ${JSON.stringify(path)}`;
  return opener;
}
