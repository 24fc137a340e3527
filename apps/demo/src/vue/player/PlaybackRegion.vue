<script setup lang="ts">
import { useMachine } from '@treestate/vue';
import { computed } from 'vue';
import { clockTime } from '../../display.js';
import type { PlayerMachine } from '../../trees/player.js';
import { trackAt } from '../../trees/playlist.js';

const { machine } = defineProps<{ machine: PlayerMachine }>();

const { snapshot, send } = useMachine(() => machine);
const track = computed(() => trackAt(snapshot.value.data.root.track));
const playing = computed(() => snapshot.value.matches('playing'));
const second = computed({
  get: () => snapshot.value.data.root.second,
  set: (second) => send({ type: 'seek', second }),
});
</script>

<template>
  <h2>{{ track.title }}</h2>
  <div class="slider quiet">
    <span>{{ clockTime(second) }}</span>
    <input
      v-model.number="second"
      type="range"
      aria-label="Position"
      :aria-valuetext="clockTime(second)"
      :max="track.seconds"
    />
    <span>{{ clockTime(track.seconds) }}</span>
  </div>
  <div class="actions">
    <button
      class="icon previous"
      aria-label="Previous"
      :aria-disabled="!snapshot.can('previous')"
      @click="send('previous')"
    />
    <button
      class="icon primary"
      :class="playing ? 'pause' : 'play'"
      :aria-label="playing ? 'Pause' : 'Play'"
      @click="send('togglePlay')"
    />
    <button
      class="icon next"
      aria-label="Next"
      :aria-disabled="!snapshot.can('next')"
      @click="send('next')"
    />
  </div>
</template>
