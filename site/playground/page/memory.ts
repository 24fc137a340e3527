/** A value in Web Storage. Where that is refused or full, it is not kept. */
function kept(storage: 'localStorage' | 'sessionStorage', key: string) {
  return {
    get(): string | undefined {
      try {
        return window[storage].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value: string | undefined): void {
      try {
        if (value === undefined) window[storage].removeItem(key);
        else window[storage].setItem(key, value);
      } catch {
        // The address bar still has the code.
      }
    },
  };
}

/** What the reader last typed. Opening a link or an example does not replace it. */
export const draft = kept('localStorage', 'treestate-playground-draft');

/** Set while code may be running. If a new page finds it set, the last one crashed. */
export const running = kept('sessionStorage', 'treestate-playground-running');
