/** An SVG element as data, which becomes either markup or DOM. A string child is always text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (Shape | string)[];
  /** What it stands for, so that a live chart can find its element again. */
  readonly subject?: object;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function shape(
  tag: string,
  attributes: Shape['attributes'],
  children: Shape['children'] = [],
  subject?: object,
): Shape {
  return { tag, attributes, children, subject };
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export function attributesOf({ attributes }: Shape): [name: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === 'number' ? `${round(value)}` : value]],
  );
}

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function toMarkup(node: Shape | string): string {
  if (typeof node === 'string') return escape(node);
  const attributes = attributesOf(node).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const opening = `<${node.tag}${attributes.join('')}`;
  if (!node.children.length) return `${opening}/>`;
  const gap = typeof node.children[0] === 'string' ? '' : '\n';
  return [`${opening}>`, ...node.children.map(toMarkup), `</${node.tag}>`].join(gap);
}
