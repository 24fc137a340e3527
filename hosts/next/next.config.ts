import type { NextConfig } from 'next';

// Treestate needs no setting. It works with the React Compiler and without it.
export default { reactCompiler: true } satisfies NextConfig;
