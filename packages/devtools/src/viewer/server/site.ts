import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ELK = 'elkjs/lib/elk.bundled.js';
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="none" stroke="#4f46e5" stroke-width="1.6">' +
  '<rect x="1.5" y="1.5" width="13" height="13" rx="3"/><rect x="5" y="5" width="6" height="6" rx="1"/></svg>';

/** The page, and the only files that it may load. */
export interface Site {
  readonly html: string;
  readonly policy: string;
  /** Paths on disk, by their way from the base. */
  readonly scripts: ReadonlyMap<string, string>;
}

const pathOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

function scriptsIn(folder: string, prefix: string): [string, string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((way) => way.endsWith('.js'))
    .map((way) => [`${prefix}/${way.split(sep).join('/')}`, join(folder, way)]);
}

/** The page runs the installed packages' own modules, which it finds under the path `base`. */
export function siteAt(base: string): Site {
  const scripts = new Map([
    ...scriptsIn(fileURLToPath(new URL('../..', import.meta.url)), 'devtools'),
    ...scriptsIn(dirname(pathOf('@treestate/core')), 'core'),
    [ELK, pathOf(ELK)],
  ]);
  const imports = { '@treestate/core': `${base}/core/index.js`, [ELK]: `${base}/${ELK}` };
  const map = JSON.stringify({ imports });
  const policy = [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash('sha256').update(map).digest('base64')}'`,
    "connect-src 'self'",
    'worker-src blob:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Treestate</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<script type="importmap">${map}</script>
<script type="module" src="${base}/devtools/viewer/page/main.js"></script>
<body></body>
</html>
`;
  return { html, policy, scripts };
}
