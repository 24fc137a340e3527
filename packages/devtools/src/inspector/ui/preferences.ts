export const DOCKS = ['bottom', 'right', 'left'] as const;
export const THEMES = ['auto', 'light', 'dark'] as const;

/** How the reader likes the panel. */
export interface Preferences {
  readonly open: boolean;
  readonly dock: (typeof DOCKS)[number];
  readonly theme: (typeof THEMES)[number];
  /** In pixels, when docked at the bottom. */
  readonly height?: number;
  /** In pixels, when docked at a side. */
  readonly width?: number;
  /** In pixels, the height of the sheet on a phone. */
  readonly sheet?: number;
  /** For each split that has been moved, the share that its first half gets. */
  readonly shares?: Readonly<Record<string, number>>;
}

const KEY = 'treestate-inspector';

/** The preferences in force: what the reader has chosen, here or earlier, over the app's defaults. */
export class Choices {
  current: Preferences;
  readonly #listeners: (() => void)[] = [];

  constructor(defaults: Partial<Preferences> = {}) {
    this.current = { open: true, dock: 'bottom', theme: 'auto', ...defaults, ...load() };
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Until the page is reloaded. */
  set(choice: Partial<Preferences>): void {
    this.current = { ...this.current, ...choice };
    for (const listener of this.#listeners) listener();
  }

  /** For good. */
  choose(choice: Partial<Preferences>): void {
    try {
      localStorage.setItem(KEY, JSON.stringify({ ...load(), ...choice }));
    } catch {
      // Then the choice lasts until the page is reloaded.
    }
    this.set(choice);
  }
}

/** Storage may be absent, or hold anything. */
function load(): Partial<Preferences> {
  try {
    const { open, dock, theme, height, width, sheet, shares } = JSON.parse(
      localStorage.getItem(KEY) ?? '{}',
    );
    return {
      ...(typeof open === 'boolean' && { open }),
      ...(DOCKS.includes(dock) && { dock }),
      ...(THEMES.includes(theme) && { theme }),
      ...numbersOf({ height, width, sheet }),
      ...(shares && { shares: numbersOf(shares) }),
    };
  } catch {
    return {};
  }
}

const numbersOf = (fields: object): Record<string, number> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => Number.isFinite(value)));
