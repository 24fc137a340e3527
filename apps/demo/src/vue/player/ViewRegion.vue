<script setup lang="ts">
import { useSelector } from '@treestate/vue';
import { barHeights, clockTime, coverArt } from '../../display.js';
import type { PlayerMachine } from '../../trees/player.js';
import { playlist, trackAt } from '../../trees/playlist.js';

const { machine } = defineProps<{ machine: PlayerMachine }>();

const current = useSelector(
  () => machine,
  (snapshot) => snapshot.data.root.track,
);
const showsCover = useSelector(
  () => machine,
  (snapshot) => snapshot.matches('cover'),
);
const playing = useSelector(
  () => machine,
  (snapshot) => snapshot.matches('playing'),
);
</script>

<template>
  <div v-if="showsCover" class="cover" :class="{ playing }" :style="coverArt(trackAt(current))">
    <span
      v-for="(height, index) in barHeights(trackAt(current))"
      :key="index"
      :style="{ height }"
    />
  </div>
  <ol v-else class="tracks" aria-label="Tracks">
    <li v-for="({ title, seconds }, track) in playlist" :key="title">
      <button :aria-current="track === current" @click="machine.send({ type: 'select', track })">
        {{ title }} <span class="quiet">{{ clockTime(seconds) }}</span>
      </button>
    </li>
  </ol>
</template>
