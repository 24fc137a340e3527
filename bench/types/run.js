import { compareWithXState } from '../support.js';

const STATES = 500;

compareWithXState(
  `tsc on an exported tree of ${STATES} states`,
  new URL('measure.js', import.meta.url),
  STATES,
  { milliseconds: 'Milliseconds to check and emit', bytes: 'Bytes of declaration' },
);
