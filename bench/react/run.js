import { compareWithXState } from '../support.js';

const COMPONENTS = 1000;

compareWithXState(
  `${COMPONENTS} React components select from one machine, and one value changes`,
  new URL('measure.js', import.meta.url),
  COMPONENTS,
  { microseconds: 'Microseconds a change', renders: 'Renders a change' },
);
