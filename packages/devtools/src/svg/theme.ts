/** Each colour, in light and in dark. The inspector's panel uses them too. */
const PALETTE = {
  canvas: ['#f7f8fa', '#12151b'],
  surface: ['#ffffff', '#1a1e26'],
  raised: ['#f0f2f6', '#252b36'],
  rule: ['#dde1e8', '#303745'],
  stroke: ['#8992a3', '#6b768a'],
  text: ['#1b2130', '#e5e9f0'],
  muted: ['#5b6577', '#9ba6b8'],
  accent: ['#2358d8', '#7fabff'],
  tint: ['#e8efff', '#1c2d4f'],
  good: ['#14713d', '#63d297'],
  warn: ['#9a5200', '#f2b55c'],
  warmth: ['#fff3df', '#3a2c14'],
  bad: ['#c0262d', '#ff8f8f'],
  blush: ['#fdecec', '#3d1f23'],
  seen: ['#7b3fc4', '#c7a2ff'],
} as const;

export type Colour = keyof typeof PALETTE;
export type Scheme = 'light' | 'dark';

export const COLOURS = Object.keys(PALETTE) as Colour[];

export const colourIn = (scheme: Scheme, colour: Colour): string =>
  PALETTE[colour][scheme === 'light' ? 0 : 1];

export const MONOSPACE =
  "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";

/** The rules for a chart. They are scoped, since a style in an inline SVG reaches the whole page. */
export function chartStyles(scope: string, paint: (colour: Colour) => string): string {
  const rules = {
    text: `font-family: ${MONOSPACE}; font-size: 11px; font-variant-ligatures: none; white-space: pre; fill: ${paint('text')}`,
    '.title': 'font-size: 13px; font-weight: 600',
    '.note, .rest': `fill: ${paint('muted')}`,
    '.box': `fill: ${paint('surface')}; stroke: ${paint('stroke')}`,
    '.root > .box': `fill: ${paint('canvas')}; stroke: ${paint('rule')}`,
    '.group > .box': `fill: ${paint('raised')}; fill-opacity: 0.6`,
    '.region > .box': 'fill-opacity: 0.5; stroke-dasharray: 6 4',
    '.nested > .box': `fill: ${paint('canvas')}; fill-opacity: 1; stroke-dasharray: 1 3; stroke-linecap: round`,
    '.ring': `fill: none; stroke: ${paint('stroke')}`,
    '.active:not(.root) > .box, .active > .ring': `stroke: ${paint('accent')}; stroke-width: 1.5`,
    '.active:not(.root) > .title': `fill: ${paint('accent')}`,
    '.active.leaf > .box': `fill: ${paint('tint')}; stroke-width: 2`,
    '.dot': `fill: ${paint('muted')}`,
    '.line': `fill: none; stroke: ${paint('stroke')}; stroke-width: 1.25`,
    '.head': `fill: ${paint('stroke')}`,
    '.possible > .line': 'stroke-dasharray: 5 3',
    '.label > rect': `fill: ${paint('raised')}; stroke: ${paint('rule')}`,
  };
  return Object.entries(rules)
    .map(([selector, body]) => `${scope} ${selector.replaceAll(', ', `, ${scope} `)} { ${body} }`)
    .join('\n');
}
