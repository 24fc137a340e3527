import type { Analysis } from '../../analyze/analyze.js';
import type { Drawable } from '../../graph/index.js';

export interface JobResults {
  analyze: Analysis;
  text: string;
  dot: string;
  mermaid: string;
  svg: string;
  nestedSvg: string;
}

export type Job = keyof JobResults;

/** What can be done with a tree. It holds functions, so this is done where it was loaded. */
export const JOBS: { [J in Job]: (tree: Drawable) => Promise<JobResults[J]> } = {
  analyze: async (tree) => (await import('../../analyze/analyze.js')).analyze(tree),
  text: async (tree) => (await import('../../format/to-text.js')).toText(tree),
  dot: async (tree) => (await import('../../format/to-dot.js')).toDot(tree),
  mermaid: async (tree) => (await import('../../format/to-mermaid.js')).toMermaid(tree),
  svg: async (tree) => (await import('../../svg/to-svg.js')).toSvg(tree),
  nestedSvg: async (tree) =>
    (await import('../../svg/to-svg.js')).toSvg(tree, undefined, { nested: true }),
};
