// Prints the nanoseconds that a job takes for each state or message: node measure.js <job> <size>
import { median, range } from '../support.js';
import { jobs } from './jobs.js';

const { prepare, sizes } = jobs[process.argv[2]];
const size = Number(process.argv[3]);
const SAMPLES = 7;

/** The small job is repeated, so that both sizes do the same total work and pay for its garbage. */
function sample() {
  const works = range(sizes.at(-1) / size).map(() => prepare(size));
  globalThis.gc();
  const began = performance.now();
  for (const work of works) work();
  return ((performance.now() - began) * 1e6) / sizes.at(-1);
}

console.log(JSON.stringify(median(range(SAMPLES).map(sample))));
