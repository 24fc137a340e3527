// Runs last in the build of the devtools. It fills in `layout/elk-script.js`, which says why.
import { readFileSync, writeFileSync } from 'node:fs';

const FILE = 'dist/layout/elk-script.js';
const read = (path) => readFileSync(`node_modules/elkjs/${path}`, 'utf8');

const { version, repository } = JSON.parse(read('package.json'));
const lines = [
  `/*! Holds elk-worker.min.js of elkjs ${version}, unchanged. Its source is at ${repository.url}`,
  'It is under the Eclipse Public License 2.0: see elk-script.EPL-2.0.md beside this file. */',
  `export const ELK_SCRIPT = ${JSON.stringify(read('lib/elk-worker.min.js'))};`,
  '//# sourceMappingURL=elk-script.js.map',
];
writeFileSync(FILE, `${lines.join('\n')}\n`);
writeFileSync(`${FILE}.map`, JSON.stringify({ version: 3, sources: [], names: [], mappings: '' }));
writeFileSync('dist/layout/elk-script.EPL-2.0.md', read('LICENSE.md'));
