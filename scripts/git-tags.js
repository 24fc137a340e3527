// Usage: git-tags.js [repository]. Tags each built package, by default in this repository.
//
// npm cannot install a folder of a repository, so each tag is a commit with no parent whose root is
// the package. No branch, index or working tree is touched, and nothing is pushed.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readJson, root, run, withPacked } from './pack.js';

const repository = resolve(process.argv[2] ?? root);
const git = (args, options) => run('git', args, { cwd: repository, ...options });

/** Stores a package's files in the repository, and returns the id of their tree. */
function writeTree(folder) {
  // With a build script, npm would install the development dependencies and try to build it again.
  const path = join(folder, 'package.json');
  const { scripts, devDependencies, ...manifest } = readJson(path);
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);

  const env = {
    ...process.env,
    GIT_DIR: git(['rev-parse', '--absolute-git-dir']),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: `${folder}.index`,
  };
  git(['add', '--all', '--force'], { cwd: folder, env });
  return git(['write-tree'], { cwd: folder, env });
}

function tagAll(packed) {
  const releases = packed.map(({ tag, folder }) => ({
    tag,
    tree: writeTree(folder),
    tagged: git(['tag', '--list', tag]) && git(['rev-parse', `refs/tags/${tag}^{tree}`]),
  }));

  // Someone may have installed a tag already, so none is ever moved.
  const changed = releases.filter(({ tree, tagged }) => tagged && tagged !== tree);
  if (changed.length) {
    const tags = changed.map(({ tag }) => tag).join(', ');
    throw new Error(`Already tagged with other contents: ${tags}. Release a new version first.`);
  }

  for (const { tag, tree, tagged } of releases) {
    if (!tagged) git(['tag', tag, git(['commit-tree', tree, '-m', `Release ${tag}`])]);
    console.log(tagged ? `${tag} (unchanged)` : tag);
  }
}

try {
  withPacked(tagAll);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
