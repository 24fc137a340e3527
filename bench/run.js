// Runs every suite, or one: pnpm run bench [speed | react | types | scale] [arguments]
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const suites = ['speed', 'react', 'types', 'scale'];
const [chosen, ...args] = process.argv.slice(2);

if (chosen && !suites.includes(chosen)) {
  console.error(`There is no suite ${JSON.stringify(chosen)}. Pick from ${suites.join(', ')}.`);
  process.exit(2);
}
for (const suite of chosen ? [chosen] : suites) {
  const script = fileURLToPath(new URL(`${suite}/run.js`, import.meta.url));
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
