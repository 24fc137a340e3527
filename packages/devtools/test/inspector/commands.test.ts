import { createMachine, type HandlerContext } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, it, onTestFinished } from 'vitest';
import { Model } from '../../src/inspector/model/model.js';
import type { Source } from '../../src/inspector/protocol/source.js';
import { Recorder } from '../../src/inspector/record/recorder.js';
import { createUpdateCheck } from '../../src/inspector/trace/validate-updates.js';
import { createRedactor } from '../../src/values/index.js';
import { looseTree, order } from './trees.js';

/** A model that hears a recording only as JSON, with no page anywhere. */
function overJson(redact: string[] = []) {
  const recorder = new Recorder(100);
  onTestFinished(() => recorder.stop());
  const wire: string[] = [];
  const source: Source = {
    connect(listener) {
      const check = createUpdateCheck();
      return recorder.connect({
        ...listener,
        receive(updates) {
          wire.push(JSON.stringify(updates));
          listener.receive(JSON.parse(wire.at(-1)!).map(check));
        },
      });
    },
  };
  const model = new Model(100, () => {});
  model.add(source, createRedactor(redact));
  const run = () => (model.refresh(), [...model.roots][0]!);
  return { run, wire };
}

const startOrder = () =>
  createMachine(order, {
    clock: createTestClock(),
    deps: { charge: () => new Promise(() => {}) },
  }).start();

it('sends, fires a timer and goes back, and lets no secret out', async () => {
  const { run, wire } = overJson(['card']);
  const machine = startOrder();
  machine.send({ type: 'add', item: 'tea' });
  const message = { type: 'pay', card: '4111' };
  expect(await run().perform({ type: 'send', message })).toEqual({ outcome: 'handled' });

  const timer = run().position.activities.find(({ kind }) => kind === 'timer')!.id!;
  await run().perform({ type: 'fire', timer });
  expect(run().position.active).toEqual(['root', 'cart']);
  await expect(run().perform({ type: 'fire', timer })).rejects.toThrow('no longer running');

  await run().perform({ type: 'travel', step: 3 });
  expect(machine.snapshot.state).toBe('paying');
  const { text } = await run().perform({ type: 'writeTest' });
  expect(text).toContain("fireEarly(machine, 'paying', '$after');");
  expect(wire.join() + text).not.toContain('4111');
});

it('asks guards with no step, and finds the fields that handlers read', async () => {
  const { run } = overJson();
  startOrder();
  const { answers } = await run().perform({ type: 'probe', messages: [{ type: 'pay' }] });
  expect(answers).toMatchObject([[{ guard: 'hasItems', verdict: 'refused' }]]);
  expect(run().history.items).toHaveLength(1);
  expect(run().diagram.offers.find(({ type }) => type === 'add')!.fields).toEqual(['item']);
});

it('edits one part of the data, and keeps what JSON cannot show', async () => {
  const { run } = overJson(['pin']);
  const data = {
    pin: 7,
    since: new Date(0),
    rows: new Map([['a', [1, 2]]]),
    pad: new (class Pad {
      n = 1;
    })(),
  };
  const machine = createMachine(looseTree({ data: () => data })).start();
  const edit = (...path: (string | number)[]) => run().perform({ type: 'edit', path, value: 9 });

  await edit('root', 'rows', 'a', 1);
  expect(machine.snapshot.data.root).toEqual({ ...data, rows: new Map([['a', [1, 9]]]) });
  expect(data.rows.get('a')).toEqual([1, 2]);
  await expect(edit('root')).rejects.toThrow('Edit its parts');
  await expect(edit('root', 'pin')).rejects.toThrow('hidden');
  await expect(edit('root', 'pad', 'n')).rejects.toThrow('Only plain objects');
  await expect(edit('root', '__proto__', 'x')).rejects.toThrow('no longer has');
  await expect(edit('gone')).rejects.toThrow('no longer active');
  expect(run().history.items.map(({ outcome }) => outcome)).toEqual(['started', 'handled']);
});

it("keeps an app's text as text in a test", async () => {
  const { run } = overJson();
  const text = "');\n throw `${1}` \\ \u2028";
  const on = { '*': ({ stay }: HandlerContext) => stay() };
  createMachine(looseTree({ id: 'class', on }))
    .start()
    .send({ type: text, [text]: [10n, NaN] } as never);
  const written = (await run().perform({ type: 'writeTest' })).text!;
  const [, message] = /machine\.send\(([^]*?\})\)\);/.exec(written)!;
  expect(new Function(`return ${message}`)()).toEqual({ type: text, [text]: [10n, NaN] });
  expect(written).toContain("import { tree } from './tree.js';");
});
