<script setup lang="ts">
import { useMachineRef } from '@treestate/vue';
import { playerOptions } from '../../options.js';
import { player } from '../../trees/player.js';
import PlayerCard from './PlayerCard.vue';

const machine = useMachineRef(player, playerOptions);
</script>

<template>
  <PlayerCard :machine />
</template>
