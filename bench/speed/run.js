// Compares the libraries: pnpm run bench speed [workload...]
import { figure, hardware, interleaved, median, printTable, ROUNDS, verdict } from '../support.js';
import { MEMORY_BUDGET, workloads } from './workloads.js';

const libraries = {
  treestate: 'Treestate',
  xstate: 'XState',
  robot3: 'robot3',
  'xstate-fsm': '@xstate/fsm',
  steelbreeze: '@steelbreeze/state',
  switch: 'switch',
};
const peers = ['robot3', 'xstate-fsm', 'steelbreeze'];
const all = { ...workloads, memory: { title: 'Idle machine, bytes', budget: MEMORY_BUDGET } };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);

/** Each library's median, or `null` where it cannot run the workload. */
function compare(workload) {
  const names = Object.keys(libraries);
  const results = interleaved(
    new URL('measure.js', import.meta.url),
    names.map((name) => [name, workload]),
  );
  return Object.fromEntries(names.map((name, index) => [name, median(results[index])]));
}

const figures = [['Workload', ...Object.values(libraries)]];
const ratios = [['Workload', 'Against XState', 'Budget', 'Against the fastest peer', 'Budget']];
for (const workload of chosen) {
  if (!(workload in all)) throw new Error(`Pick from ${Object.keys(all).join(', ')}.`);
  const { title, budget } = all[workload];
  const result = compare(workload);
  const lead = result.xstate / result.treestate;
  const peerLead = Math.min(...peers.map((peer) => result[peer] ?? Infinity)) / result.treestate;
  figures.push([title, ...Object.values(result).map((value) => (value ? figure(value) : '–'))]);
  ratios.push([
    title,
    `${figure(lead)}×`,
    verdict(lead >= budget, `${budget}×`),
    ...(workload === 'memory'
      ? ['', '']
      : [`${figure(peerLead)}×`, verdict(peerLead > 1, 'ahead')]),
  ]);
}
printTable(`Nanoseconds a step, median of ${ROUNDS} processes. ${hardware()}`, figures);
printTable("Treestate's lead", ratios);
