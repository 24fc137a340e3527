<script setup lang="ts">
import { useDataValue, useSelector } from '@treestate/vue';
import { type PlayerMachine, SLEEP_SECONDS } from '../../trees/player.js';
import PlaybackRegion from './PlaybackRegion.vue';
import ViewRegion from './ViewRegion.vue';
import VolumeRegion from './VolumeRegion.vue';

const { machine } = defineProps<{ machine: PlayerMachine }>();

// Each component selects what it shows, so the tick of each second renders only the playback.
const powered = useDataValue(() => machine, 'powered');
const showsTracks = useSelector(
  () => machine,
  (snapshot) => snapshot.matches('tracks'),
);
</script>

<template>
  <div class="card player">
    <template v-if="powered">
      <ViewRegion :machine />
      <PlaybackRegion :machine />
      <VolumeRegion :machine />
    </template>
    <p v-else class="standby quiet">On standby. It will come back as you left it.</p>
    <div class="actions">
      <template v-if="powered">
        <button class="small" :aria-pressed="showsTracks" @click="machine.send('toggleView')">
          Tracks
        </button>
        <button class="small" :aria-pressed="powered.sleepy" @click="machine.send('toggleSleep')">
          Sleep in {{ SLEEP_SECONDS }} s
        </button>
      </template>
      <button class="small" data-focus @click="machine.send('power')">
        {{ powered ? 'Turn off' : 'Turn on' }}
      </button>
    </div>
  </div>
</template>
