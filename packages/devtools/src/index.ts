export { analyze } from './analyze/analyze.js';
export { toDot } from './format/to-dot.js';
export { toMermaid } from './format/to-mermaid.js';
export { toText } from './format/to-text.js';
export { createLogger } from './log/create-logger.js';
export { toSvg } from './svg/to-svg.js';

export type { Analysis, Finding } from './analyze/analyze.js';
export type { LoggerOptions } from './log/create-logger.js';
export type { LogLevel } from './log/entry.js';
export type { SvgOptions } from './svg/to-svg.js';
export type { Redact } from './values/redact.js';
