import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { contents } from '../contents.js';
import { plainMarkdown } from './plain-markdown.js';
import { restage } from './restage.js';

const site = fileURLToPath(new URL('..', import.meta.url));

const sidebar = contents.map(({ title, pages }) => ({
  text: title,
  items: Object.entries(pages).map(([path, text]) => ({ text, link: `/${path}` })),
}));
const recipes = sidebar.find(({ text }) => text === 'Recipes')?.items[0];

export default defineConfig({
  title: 'Treestate',
  description: 'Hierarchical state machines for TypeScript.',
  lang: 'en-GB',
  srcDir: '.staged',
  srcExclude: ['public/**'],
  outDir: 'dist',
  cacheDir: 'node_modules/.cache/vitepress',
  ignoreDeadLinks: 'localhostLinks',
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  markdown: {
    // Links to headings are written for GitHub.
    anchor: { slugify: (text) => slug(text) },
    attrs: { disable: true },
    config: plainMarkdown,
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      ...(recipes ? [{ text: 'Recipes', link: recipes.link, activeMatch: '^/recipes/' }] : []),
      { text: 'API', link: '/api' },
      { text: 'From XState', link: '/xstate' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // The default splits at `_` too, which would make two common words of an error's code.
        miniSearch: { options: { tokenize: (text) => text.split(/[^\p{L}\p{N}_$]+/u) } },
      },
    },
  },
  vite: {
    plugins: [restage(site)],
    resolve: { alias: [{ find: /^staged:(.+)/, replacement: join(site, '.staged/$1.json') }] },
    // The editor and the search index are large, and each is loaded only when it is needed.
    build: { chunkSizeWarningLimit: 1500 },
  },
});
