import { chartStyles, colourIn, COLOURS, MONOSPACE, type Scheme } from '../../../svg/theme.js';
import { chartPaneStyles } from './chart.js';
import { controlStyles } from './controls.js';
import { dockStyles } from './dock.js';
import { explanationStyles } from './explanation.js';
import { paneStyles } from './panes.js';
import { shellStyles } from './shell.js';

function schemeStyles(scheme: Scheme): string {
  const colours = COLOURS.map((colour) => `--${colour}: ${colourIn(scheme, colour)};`);
  return `color-scheme: ${scheme}; ${colours.join(' ')}`;
}

export function adoptStyles(root: ShadowRoot): void {
  const css = `
    .frame { ${schemeStyles('light')} --mono: ${MONOSPACE}; }
    .frame[data-theme='dark'] { ${schemeStyles('dark')} }
    @media (prefers-color-scheme: dark) { .frame[data-theme='auto'] { ${schemeStyles('dark')} } }
    ${chartStyles('.statechart', (colour) => `var(--${colour})`)}
    ${shellStyles}${controlStyles}${paneStyles}${explanationStyles}${chartPaneStyles}${dockStyles}`;

  // A constructed sheet works under a content security policy that forbids inline styles. It can be
  // used only in the window that made it.
  if (Array.isArray(root.adoptedStyleSheets)) {
    const sheet = new root.ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  } else if (!(root as ShadowRoot).querySelector('style')) {
    (root as ShadowRoot).append(
      Object.assign(document.createElement('style'), { textContent: css }),
    );
  }
}
