// Writes out each package's `exports` in full. Run it after adding an entry point to one.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withEntryFields } from './build/entry-points.js';
import { readJson, root } from './pack.js';

for (const folder of readdirSync(join(root, 'packages'))) {
  const path = join(root, 'packages', folder, 'package.json');
  writeFileSync(path, `${JSON.stringify(withEntryFields(readJson(path)), null, 2)}\n`);
}
