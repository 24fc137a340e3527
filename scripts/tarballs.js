// Usage: tarballs.js [folder]. Packs each package into the folder, by default `tarballs`.
import { join, resolve } from 'node:path';
import { packAll, root } from './pack.js';

const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
for (const { tarball } of packAll(destination)) console.log(tarball);
