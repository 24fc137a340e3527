import { type Checkpoint, createMachine, type SchemaOf, type Sendable } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { expect, test } from 'vitest';
import { type Player, player, type Speaker } from '../src/trees/player.js';

function start(
  script: Sendable<Player['messages']>[],
  from?: Checkpoint<SchemaOf<typeof player>>,
  now = 0,
) {
  const held = new Set<{ what: string }>();
  const hold = (what: string) => {
    const sound = { what };
    held.add(sound);
    return () => held.delete(sound);
  };
  const speaker: Speaker = {
    play: ({ title }, second) => hold(`${title} from ${second}`),
    turnUp: (level) => hold(`level ${level}`),
  };
  const clock = createTestClock(now);
  const machine = createMachine(player, { deps: { speaker }, clock, from }).start();
  script.forEach((message) => machine.send(message));
  return { machine, clock, sounds: () => [...held].map(({ what }) => what).sort() };
}

test('time passes only while it plays', () => {
  const { machine, clock, sounds } = start(['togglePlay']);
  expect(sounds()).toEqual(['First Leaves from 0', 'level 40']);
  clock.advance(3000);
  machine.send('togglePlay');
  clock.advance(3000);
  expect(machine.snapshot.data.root.second).toBe(3);
  expect(sounds()).toEqual(['level 40']);
});

test('tracks follow one another, and after the last it rewinds and pauses', () => {
  const { machine, clock, sounds } = start(['togglePlay']);
  clock.advance(24_000);
  expect(sounds()).toEqual(['Deep Roots from 0', 'level 40']);
  clock.advance(72_000);
  expect(machine.snapshot.matches('paused')).toBe(true);
  expect(machine.snapshot.data.root).toMatchObject({ track: 0, second: 0 });
});

test('seeking restarts the sound, but only if it was playing', () => {
  const { machine, sounds } = start([{ type: 'seek', second: 5 }]);
  expect(sounds()).toEqual(['level 40']);
  machine.send('togglePlay');
  expect(sounds()).toContain('First Leaves from 5');
  machine.send({ type: 'seek', second: 12 });
  expect(sounds()).toEqual(['First Leaves from 12', 'level 40']);
});

test('it refuses to leave the playlist', () => {
  const { machine } = start([]);
  expect(machine.send('previous').status).toBe('refused');
  expect(machine.send({ type: 'select', track: 3 }).status).toBe('refused');
  expect(machine.send({ type: 'select', track: 2 }).status).toBe('handled');
  expect(machine.send('next').status).toBe('refused');
});

test('the other regions disturb neither the sound nor the ticks', () => {
  const { machine, clock, sounds } = start(['togglePlay']);
  clock.advance(1900);
  machine.send('toggleView');
  machine.send('toggleMute');
  expect(sounds()).toEqual(['First Leaves from 0']);
  machine.send({ type: 'setLevel', level: 70 });
  clock.advance(100);
  expect(sounds()).toEqual(['First Leaves from 0', 'level 70']);
  expect(machine.snapshot.data.root.second).toBe(2);
});

test('standby releases everything, and history brings each region back', () => {
  const { machine, clock, sounds } = start(['next', 'toggleMute', 'toggleView']);
  clock.advance(4000);
  const { active } = machine.snapshot;
  machine.send('power');
  expect([sounds(), clock.pending]).toEqual([[], 0]);
  machine.send('power');
  expect(machine.snapshot.active).toEqual(active);
  expect(sounds()).toEqual(['Deep Roots from 4']);
});

test.each([
  ['set', ['toggleSleep'], 'standby'],
  ['called off', ['toggleSleep', 'toggleSleep'], 'paused'],
  ['lost to standby', ['toggleSleep', 'power', 'power'], 'paused'],
] as const)('a sleep timer that was %s', (_, script, state) => {
  const { machine, clock } = start([...script]);
  clock.advance(30_000);
  expect(machine.snapshot.state).toBe(state);
  expect(machine.snapshot.data.powered?.sleepy).toBeFalsy();
});

test('after a reload it plays on, and the sleep timer keeps its deadline', () => {
  const before = start(['togglePlay', 'toggleSleep']);
  before.clock.advance(10_000);
  const { machine, clock, sounds } = start([], load(player, save(before.machine)), 20_000);
  expect(sounds()).toEqual(['First Leaves from 10', 'level 40']);
  clock.advance(9_999);
  expect(machine.snapshot.state).toBe('playing');
  clock.advance(1);
  expect(machine.snapshot.state).toBe('standby');
});

test.each([
  { type: 'seek' },
  { type: 'seek', second: 999 },
  { type: 'select', track: 'length' },
  { type: 'setLevel' },
  { type: 'setLevel', level: '70' },
])('%o, as typed into the inspector, is refused', (message) => {
  for (const { machine } of [start([]), start(['togglePlay'])]) {
    expect(machine.send(message as Player['messages']).status).toBe('refused');
  }
});
