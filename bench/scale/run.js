// Shows that cost grows no faster than the job, and that memory stays flat.
import { figure, interleaved, isolated, median, printTable, verdict } from '../support.js';
import { jobs } from './jobs.js';

/** Ten times the job at a quadratic cost would show as 10. Processor caches account for up to this. */
const MAX_GROWTH = 2;
const MAX_HEAP_GROWTH = 1.1;
const SOAKS = [
  ['soak.js', 10_000_000, 'random steps of a 30-region machine'],
  ['laps.js', 1_000_000, 'laps through a task, an effect, a timer and a nested machine'],
];

const rows = Object.entries(jobs).map(([name, { title, sizes }]) => {
  const [small, large] = interleaved(
    new URL('measure.js', import.meta.url),
    sizes.map((size) => [name, size]),
  ).map(median);
  const growth = large / small;
  return [
    title,
    sizes.map(figure).join(' → '),
    `${figure(small)} → ${figure(large)}`,
    `${figure(growth)}×`,
    verdict(growth <= MAX_GROWTH, 'linear'),
  ];
});
printTable('Cost of each state or message as the job grows tenfold', [
  ['Job', 'Size', 'Nanoseconds each', 'Growth', 'Target'],
  ...rows,
]);

for (const [script, count, what] of SOAKS) {
  const { peaks, seconds } = isolated(new URL(script, import.meta.url), count);
  printTable(`${figure(count)} ${what}, in ${figure(seconds)} s`, [
    ['Live heap in each tenth of the run, MB', 'Target'],
    [
      peaks.map((bytes) => (bytes / 1e6).toFixed(1)).join(', '),
      verdict(Math.max(...peaks) <= peaks[0] * MAX_HEAP_GROWTH, 'flat'),
    ],
  ]);
}
