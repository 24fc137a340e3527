import { createApp } from 'vue';
import type { Example } from '../shell/route.js';
import AccountExample from './account/AccountExample.vue';
import PlayerExample from './player/PlayerExample.vue';
import UploadsExample from './uploads/UploadsExample.vue';

const examples = { account: AccountExample, player: PlayerExample, uploads: UploadsExample };

export function mountVue(example: Example, container: HTMLElement): () => void {
  const app = createApp(examples[example]);
  app.mount(container);
  return () => app.unmount();
}
