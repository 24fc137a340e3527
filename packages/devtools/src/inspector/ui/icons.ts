import { shape } from '../../svg/shape.js';
import { button, toElement } from './dom.js';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  logo: 'M5.5 1.5h5v4h-5zM1.5 10.5h5v4h-5zM9.5 10.5h5v4h-5zM8 5.5V8M4 10.5V8h8v2.5',
  bottom: 'M2 3h12v10H2zM2 9.5h12',
  right: 'M2 3h12v10H2zM10 3v10',
  left: 'M2 3h12v10H2zM6 3v10',
  auto: 'M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 1 0 0-11v11M8 5.5h4.5M8 8h5.5M8 10.5h4.5',
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 1 0 0-5M8 1.5V3M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1',
  dark: 'M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.8 4.8 0 0 0 7 7z',
  close: 'M4 4l8 8M12 4l-8 8',
  export: 'M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11',
  import: 'M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  clear: 'M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 1 0 0-11M4.2 11.8l7.6-7.6',
  plus: 'M3.5 8h9M8 3.5v9',
  minus: 'M3.5 8h9',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  outline: 'M2.5 3.5h11M5.5 8h8M5.5 12.5h8M2.5 8h.01M2.5 12.5h.01',
  chevron: 'M6.5 4.5L10 8l-3.5 3.5',
  expand: 'M5 6l3-3l3 3M5 10l3 3l3-3',
  collapse: 'M5 3l3 3l3-3M5 13l3-3l3 3',
  maximise: 'M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4',
  restore: 'M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4',
  popOut: 'M6.5 3.5h-4v10h10v-4M9.5 2.5h4v4M13.5 2.5L7.5 8.5',
  popIn: 'M6.5 3.5h-4v10h10v-4M11.5 8.5h-4v-4M13.5 2.5L7.5 8.5',
  test: 'M6 2h4M6.5 2v4.5L3 13a.7.7 0 0 0 .6 1h8.8a.7.7 0 0 0 .6-1L9.5 6.5V2M4.7 10h6.6',
  fire: 'M4 3.5l6 4.5l-6 4.5zM12.5 3.5v9',
  timer: 'M8 4a5 5 0 1 0 0 10a5 5 0 1 0 0-10M8 6.5V9l1.5 1M6.5 1.5h3',
  task: 'M13.5 8A5.5 5.5 0 1 1 8 2.5',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return toElement(shape('svg', attributes, [shape('path', { d: PATHS[name] })]));
}

export function setIcon(element: HTMLElement, name: IconName, label: string): void {
  element.replaceChildren(icon(name));
  element.title = label;
  element.setAttribute('aria-label', label);
}

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const element = button('', onClick, 'tool');
  setIcon(element, name, label);
  return element;
}
