import type { MarkdownRenderer } from 'vitepress';

/** Any other `<` is text, as in `Tree<Folder>`. */
const STRAY_BRACKET = /<(?!!--|\/?(details|summary|kbd|br|sub|sup|ExampleBlock)[\s/>])/g;

const withoutMustaches = (html: string): string => html.replaceAll('{{', '&#123;&#123;');

/** VitePress reads a page as a Vue template. This keeps the manual's text from being taken for one. */
export function plainMarkdown(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('plain-markdown', ({ tokens, env }) => {
    // The site's own pages, which choose a layout, do use components.
    if (env.frontmatter?.layout) return;
    for (const token of tokens.flatMap((each) => [each, ...(each.children ?? [])])) {
      if (!token.type.startsWith('html_') || token.content.includes('<ExampleBlock')) continue;
      token.content = withoutMustaches(token.content.replace(STRAY_BRACKET, '&lt;'));
    }
  });

  const { rules } = markdown.renderer;
  for (const type of ['text', 'code_inline', 'code_block']) {
    const render = rules[type]!;
    rules[type] = (...args) => withoutMustaches(render(...args));
  }
}
