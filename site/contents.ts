// The manual's table of contents: the site's sidebar, and the order of `llms.txt`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export interface Section {
  readonly title: string;
  /** Each page's path in `docs`, and what the sidebar calls it. */
  readonly pages: Readonly<Record<string, string>>;
}

const docs = new URL('../docs/', import.meta.url);

/** Every page of a folder, under its own title. */
function pagesIn(folder: string): Section['pages'] {
  if (!existsSync(new URL(folder, docs))) return {};
  const isIndex = (path: string): number => Number(/\/(README|index)\.md$/.test(path));
  const pages = readdirSync(new URL(folder, docs))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`)
    .sort((a, b) => isIndex(b) - isIndex(a))
    .map((path) => [path, /^# (.+)/m.exec(readFileSync(new URL(path, docs), 'utf8'))?.[1] ?? path]);
  return Object.fromEntries(pages);
}

const sections: Section[] = [
  {
    title: 'Start',
    pages: {
      'tutorial.md': 'Tutorial',
      'concepts.md': 'Concepts',
      'install.md': 'Installing',
      'xstate.md': 'Coming from XState',
    },
  },
  {
    title: 'Machines',
    pages: {
      'states.md': 'States and handlers',
      'async.md': 'Async work and timers',
      'steps.md': 'The rules of a step',
      'persistence.md': 'Persistence',
      'testing.md': 'Testing',
      'builder.md': 'The builder',
    },
  },
  {
    title: 'In your app',
    pages: {
      'react.md': 'React',
      'vue.md': 'Vue',
      'next.md': 'Next.js',
      'nuxt.md': 'Nuxt',
      'react-native.md': 'React Native',
      'svelte-and-solid.md': 'Svelte and Solid',
      'plain-page.md': 'A plain page',
      'servers.md': 'Servers',
      'lifecycles.md': 'Lifecycles',
    },
  },
  {
    title: 'Tools',
    pages: {
      'inspector.md': 'The inspector',
      'finding-your-way.md': 'The chart and the panel',
      'viewer.md': 'The viewer',
      'devtools.md': 'Logs, diagrams and checks',
      'command.md': 'The command',
      'jest.md': 'Jest and CommonJS',
    },
  },
  { title: 'Recipes', pages: pagesIn('recipes') },
  {
    title: 'Reference',
    pages: {
      'api.md': 'API',
      'errors.md': 'Errors',
      'troubleshooting.md': 'Troubleshooting',
      'benchmarks.md': 'Benchmarks',
    },
  },
  {
    title: 'Project',
    pages: { 'architecture.md': 'Architecture', 'contributing.md': 'Contributing' },
  },
];

/** The sections, with those of their pages that exist. */
export const contents: Section[] = sections
  .map(({ title, pages }) => ({
    title,
    pages: Object.fromEntries(
      Object.entries(pages).filter(([path]) => existsSync(new URL(path, docs))),
    ),
  }))
  .filter(({ pages }) => Object.keys(pages).length);
