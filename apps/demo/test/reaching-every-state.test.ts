import { explore } from '@treestate/core/testing';
import { analyze } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { account } from '../src/trees/account.js';
import { player } from '../src/trees/player.js';
import { uploadQueue } from '../src/trees/upload-queue.js';
import { upload } from '../src/trees/upload.js';
import { ada, password } from './support/account.js';

const complete = { unreached: [], errors: [], hitBound: false };
const release = () => {};

test('every state of the account can be reached', async () => {
  const found = await explore(account, {
    deps: {
      api: { logIn: async () => ada, register: async () => ada },
      watchActivity: () => release,
    },
    messages: [
      { type: 'setName', name: ada.name },
      { type: 'setEmail', email: ada.email },
      { type: 'setPassword', password },
      'register',
      'submit',
    ],
  });
  expect(found).toMatchObject(complete);
  expect(found.paths.present?.map(({ type }) => type)).toEqual([
    'setEmail',
    'setPassword',
    'submit',
    '$settle',
  ]);
});

test('every state of the player is one message away', async () => {
  const found = await explore(player, {
    deps: { speaker: { play: () => release, turnUp: () => release } },
    messages: ['power', 'togglePlay', 'toggleMute', 'toggleView'],
  });
  expect(found).toMatchObject(complete);
  expect(found.paths).toMatchObject({
    playing: [{ type: 'togglePlay' }],
    muted: [{ type: 'toggleMute' }],
    tracks: [{ type: 'toggleView' }],
    standby: [{ type: 'power' }],
  });
});

test('every state of an upload can be reached', async () => {
  const api = {
    async *upload(file: File) {
      yield file.size;
    },
  };
  const found = await explore(upload, {
    input: { id: 'a', file: new File(['abc'], 'a') },
    deps: { api },
    messages: ['begin', 'cancel', 'retry'],
  });
  expect(found).toMatchObject(complete);
});

test.each([account, player, upload, uploadQueue])(
  '$id has nothing for analyze to report',
  (tree) => {
    expect(analyze(tree)).toEqual({ problems: [], unknowns: [] });
  },
);
