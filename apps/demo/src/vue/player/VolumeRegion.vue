<script setup lang="ts">
import { useMachine } from '@treestate/vue';
import { computed } from 'vue';
import type { PlayerMachine } from '../../trees/player.js';

const { machine } = defineProps<{ machine: PlayerMachine }>();

const { snapshot, send } = useMachine(() => machine);
const muted = computed(() => snapshot.value.matches('muted'));
const level = computed({
  get: () => (muted.value ? 0 : snapshot.value.data.root.level),
  set: (level) => send({ type: 'setLevel', level }),
});
</script>

<template>
  <div class="slider">
    <button class="small" :aria-pressed="muted" @click="send('toggleMute')">Mute</button>
    <input v-model.number="level" type="range" aria-label="Volume" step="5" />
  </div>
</template>
