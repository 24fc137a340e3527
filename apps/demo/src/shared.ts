import { createMachine } from '@treestate/core';
import { createElement } from 'react';
import { createApp } from 'vue';
import { playerOptions } from './options.js';
import { render } from './react/mount.js';
import { PlayerCard as ReactPlayer } from './react/player/PlayerCard.js';
import { player } from './trees/player.js';
import VuePlayer from './vue/player/PlayerCard.vue';

/** Starts one machine and hands it to both frameworks. Whoever starts a machine stops it. */
export function mountShared(stage: HTMLElement): () => void {
  const machine = createMachine(player, playerOptions).start();

  const [left, right] = [section('React'), section('Vue')];
  const both = Object.assign(document.createElement('div'), { className: 'side-by-side' });
  both.append(left, right);
  stage.append(both);

  const unmountReact = render(createElement(ReactPlayer, { machine }), left);
  const vueApp = createApp(VuePlayer, { machine });
  vueApp.mount(right);

  return () => {
    unmountReact();
    vueApp.unmount();
    both.remove();
    machine.stop();
  };
}

const section = (ariaLabel: string) =>
  Object.assign(document.createElement('section'), { ariaLabel });
