import { expect, test } from '@playwright/test';
import { createMarkdownRenderer } from 'vitepress';
import { compile, createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import config from '../.vitepress/config.js';
import { blocksOf, standalone } from '../build/blocks.js';

test('text that Vue or VitePress could take for their own stays text', async ({ page }) => {
  const lines = [
    'A Tree<Folder> or a Map<K, V>.',
    '<T>',
    'Write {{ name }} there.',
    'It takes {id}',
    '<script>alert(1)</script>',
  ];
  const markdown = await createMarkdownRenderer('.', config.markdown);
  const html = markdown.render([...lines, '`{{ code }}`', 'Press <kbd>Tab</kbd>.'].join('\n\n'));
  await page.setContent(
    await renderToString(createSSRApp({ render: compile(`<div>${html}</div>`) })),
  );
  for (const line of [...lines, '{{ code }}'])
    await expect(page.locator('body')).toContainText(line);
  await expect(page.locator('kbd')).toHaveText('Tab');
});

test('an example brings along the files that it imports', () => {
  const blocks = blocksOf(
    [
      "```ts file=a.ts\nimport { type One, two } from 'lib';\n\nexport const a = two;\n```",
      "```ts\nimport { One, two } from 'lib';\nimport { a } from './a.js';\n\nnew One(a);\n```",
    ].join('\n\n'),
  );
  expect(standalone(blocks[1]!, blocks)).toBe(
    "import { One, two } from 'lib';\n\nexport const a = two;\n\nnew One(a);\n",
  );
});
