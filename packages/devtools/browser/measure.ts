// How much of the page's main thread the inspector takes: MEASURE=1 pnpm test:browser
import { type Browser, expect, type JSHandle, type Page } from '@playwright/test';
import type { Machine } from '@treestate/core';
import { allowWorkers, test } from './panel.js';

const SECONDS = 5;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Processor time in microseconds, which other programs disturb less than they do the clock. */
  tdur?: number;
  args: { name?: string };
}

async function report(label: string, browser: Browser, page: Page, work: () => Promise<void>) {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const events: TraceEvent[] = JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  const threads = events.filter((event) => event.args?.name === 'CrRendererMain');
  const tasks = events
    .filter(({ name }) => name === 'RunTask')
    .filter(({ pid, tid }) => threads.some((thread) => thread.pid === pid && thread.tid === tid))
    .map(({ tdur = 0 }) => tdur / 1000);
  const total = tasks.reduce((sum, each) => sum + each, 0);
  const longest = tasks.reduce((most, each) => Math.max(most, each), 0);
  console.log(`${label}: ${total.toFixed(0)} ms in all, longest task ${longest.toFixed(0)} ms`);
}

/** Sends 1,000 messages a second, catching up whenever it is held back. */
function flood(machine: JSHandle<Machine>): Promise<void> {
  return machine.evaluate(async ({ send }, count) => {
    const start = performance.now();
    for (let sent = 0; sent < count;) {
      await new Promise((resolve) => setTimeout(resolve, 4));
      for (; sent < Math.min(count, performance.now() - start); sent++) send('next');
    }
  }, SECONDS * 1000);
}

const TREES = {
  '10 states': [1, 10],
  '200 states in 20 groups': [20, 10],
  '200 siblings': [1, 200],
};

for (const [name, [groups, size]] of Object.entries(TREES)) {
  test(name, async ({ panel, page, browser }) => {
    test.slow();
    await allowWorkers(page);
    await panel.mount();
    const start = (shape: number[]) =>
      page.evaluateHandle(([a, b]) => lab.createMachine(lab.largeTree(a!, b!)).start(), shape);
    const drawn = (count: number) =>
      expect(panel.chart.locator('.leaf')).toHaveCount(count, { timeout: 120_000 });

    let machine!: JSHandle<Machine>;
    await report('loading ELK, and a first small chart', browser, page, async () => {
      machine = await start([1, 2]);
      await drawn(2);
    });
    await machine.evaluate((first) => first.stop());
    await report(`${name}, layout`, browser, page, async () => {
      machine = await start([groups!, size!]);
      await panel.openAllGroups();
      await drawn(groups! * size!);
    });
    await report(`${name}, ${SECONDS} s of messages`, browser, page, () => flood(machine));
    await panel.button('Collapse the inspector').click();
    await report(`${name}, the same while collapsed`, browser, page, () => flood(machine));
  });
}
