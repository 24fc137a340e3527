import { toSvg } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { account } from '../src/trees/account.js';
import { player } from '../src/trees/player.js';
import { uploadQueue } from '../src/trees/upload-queue.js';

test.each(Object.entries({ account, player, uploadQueue }))(
  'the image of %s fits 1,920 px, with its nested machines',
  async (_, tree) => {
    const image = await toSvg(tree, undefined, { nested: true });
    expect(Number(/ width="(\d+)"/.exec(image)![1])).toBeLessThanOrEqual(1920);
  },
  120_000,
);
