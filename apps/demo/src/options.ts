// What ties the trees to this browser. React and Vue use the same options, and so the same saves.

import { persist } from '@treestate/core/persist';
import { createApi } from './api/client.js';
import { CONDITIONS } from './api/contract.js';
import { watchActivity } from './shell/activity.js';
import { conditionPicker } from './shell/page.js';
import { createSpeaker } from './shell/speaker.js';
import { account, SECRETS } from './trees/account.js';
import { player } from './trees/player.js';

const api = createApi(
  location.origin,
  () => CONDITIONS.find((condition) => condition === conditionPicker.value) ?? 'normal',
);

// A function, because merely reading `localStorage` throws where the user has blocked it.
const storage = () => localStorage;

export const accountOptions = {
  ...persist(account, { key: 'demo.account', storage, omit: SECRETS }),
  deps: { api, watchActivity },
};

export const playerOptions = {
  ...persist(player, { key: 'demo.player', storage }),
  deps: { speaker: createSpeaker() },
};

export const uploadOptions = { deps: { api } };
