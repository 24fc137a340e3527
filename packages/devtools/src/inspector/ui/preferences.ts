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
}

const KEY = 'treestate-inspector';

/** The choices that the reader has made. Storage may be absent, or hold anything. */
export function loadChoices(): Partial<Preferences> {
  try {
    const { open, dock, theme, height, width } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return {
      ...(typeof open === 'boolean' && { open }),
      ...(DOCKS.includes(dock) && { dock }),
      ...(THEMES.includes(theme) && { theme }),
      ...(Number.isFinite(height) && { height }),
      ...(Number.isFinite(width) && { width }),
    };
  } catch {
    return {};
  }
}

export function saveChoices(choices: Partial<Preferences>): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...loadChoices(), ...choices }));
  } catch {
    // Then the choice lasts until the page is reloaded.
  }
}
