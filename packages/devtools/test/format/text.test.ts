import { createMachine } from '@treestate/core';
import { toDot, toMermaid, toText } from '@treestate/devtools';
import { describe, expect, test } from 'vitest';
import { album, AWKWARD_NAMES, looseTree, player, ringOf, track } from '../trees.js';

test('the outline shows every part of a tree, and what is active', () => {
  const machine = createMachine(player, { from: { active: ['playing', 'muted'] }, passive: true });
  expect(`\n${toText(player, machine.start().snapshot)}`).toBe(`
● player
│   reset → off
├─ ○ Switched off (off) (initial)
│      power [allOf(hasDisc, isClosed)] / spinUp → loading
│      resume → last
│      scrap → scrapped
├─ ○ loading
│      #busy
│      task / readDisc → on | off
│      task onError → off
│      after 1.5s → off
├─ ● on (parallel)
│  │   effect / holdWakeLock
│  │   idle 2min → off
│  ├─ ○ last (deep history)
│  ├─ ● motion (region)
│  │  ├─ ○ paused (initial)
│  │  │      play → playing
│  │  └─ ● playing
│  │     │   entry / spinUp
│  │     │   machine: track
│  │     │   pause → paused
│  │     └─ ● track (nested)
│  │        ├─ ● buffering (initial)
│  │        │      buffered → sounding
│  │        └─ ○ sounding
│  └─ ● sound (region)
│     ├─ ○ loud (initial)
│     │      mute → muted
│     │      volume → ?
│     └─ ● muted
│            mute → loud
└─ ○ scrapped (final)
`);
});

test('a state of nestedEach is marked if any of the machines is in it', () => {
  const machine = createMachine(album).start();
  expect(toText(album, machine.snapshot)).toMatch(/● buffering[^]*○ sounding/);
  machine.child('root', 'two')!.send('buffered');
  const asJson = JSON.parse(JSON.stringify(machine.snapshot));
  expect(toText(album, asJson)).toMatch(/● buffering[^]*● sounding/);
});

test('a deep start and a move to several regions are spelt out', () => {
  const both = { parallel: true, states: { left: {}, right: {} } };
  const tree = looseTree({
    initial: 'left',
    on: { go: { to: ['left', 'right'] } },
    states: { both },
  });
  expect(toText(tree)).toContain('│   initial → left\n│   go → left + right\n');
});

test("the root's own hooks show", () => {
  const flush = (): void => {};
  const text = toText(looseTree({ onTransition: () => {}, onStop: flush }));
  expect(text).toBe('○ root\n    onTransition / …\n    onStop / flush\n');
});

test('names show as typed', () => {
  const text = toText(ringOf(AWKWARD_NAMES));
  for (const name of AWKWARD_NAMES.slice(1)) expect(text).toContain(`○ ${name}\n`);
});

test('names with invisible parts are quoted, so they stay distinct and harmless', () => {
  const text = toText(ringOf(['a', '', 'a ', 'a\nb', 'a\\nb', '\x1b[2J', '\u202eab']));
  const shown = [...text.matchAll(/─ ○ (.*)/g)].map(([, name]) => name);
  expect(shown.slice(1)).toEqual(['""', '"a "', '"a\\nb"', 'a\\nb', '"\\u001b[2J"', '"\\u202eab"']);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

describe.each([toText, toDot, toMermaid])('$name', (draw) => {
  const machine = createMachine(track);
  const coded = (code: string): Error => expect.objectContaining({ name: 'TreeStateError', code });

  test('refuses what is not a tree', () => {
    for (const bad of [undefined, machine, { states: {} }]) {
      expect(() => draw(bad as never)).toThrow(coded('BAD_DEFINITION'));
    }
  });

  test('refuses what is not a snapshot of that tree', () => {
    for (const bad of [null, machine, createMachine(player).snapshot]) {
      expect(() => draw(track, bad as never)).toThrow(coded('BAD_SNAPSHOT'));
    }
  });
});
