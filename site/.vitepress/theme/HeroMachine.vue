<script setup lang="ts">
import { createMachine } from '@treestate/core';
import chart from 'staged:hero';
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { player, type PlayerMessage } from './hero-tree.js';

const MESSAGES: PlayerMessage[] = ['power', 'play', 'pause'];

const machine = createMachine(player);
const snapshot = shallowRef(machine.snapshot);
const last = ref<{ type: PlayerMessage; status: string }>();
const figure = useTemplateRef<HTMLElement>('figure');

onMounted(() => {
  machine.subscribe(() => (snapshot.value = machine.snapshot));
  snapshot.value = machine.start().snapshot;
});
onUnmounted(() => machine.stop());

watchPostEffect(() => {
  const active: readonly string[] = snapshot.value.active;
  for (const state of figure.value?.querySelectorAll<SVGElement>('[data-state]') ?? []) {
    state.classList.toggle('active', active.includes(state.dataset.state!));
  }
});
</script>

<template>
  <div class="hero-machine">
    <div ref="figure" class="chart" v-html="chart" />
    <div class="controls">
      <button
        v-for="type in MESSAGES"
        :key="type"
        type="button"
        @click="last = { type, status: machine.send(type).status }"
      >
        {{ type }}
      </button>
      <output v-if="last">send('{{ last.type }}') → {{ last.status }}</output>
      <output v-else>A real machine. Send it a message.</output>
    </div>
  </div>
</template>
