import { useMachineRef } from '@treestate/react';
import { playerOptions } from '../../options.js';
import { player } from '../../trees/player.js';
import { PlayerCard } from './PlayerCard.js';

export function PlayerExample() {
  return <PlayerCard machine={useMachineRef(player, playerOptions)} />;
}
