<script setup lang="ts">
import { createMachine } from '@treestate/core';
import { useMachine } from '@treestate/vue';
import { guide } from '~/machines/guide';
import { preload } from '~/machines/preload';

const deps = { readGuide: (signal: AbortSignal) => $fetch('/api/guide', { signal }) };

// Nuxt sends the checkpoint to the browser with the page.
const { data: from } = await useAsyncData('guide', () => preload(createMachine(guide, { deps })));
const { snapshot } = useMachine(guide, { deps, from: from.value });
</script>

<template>
  <section>
    <h2>Planting guide</h2>
    <p v-if="snapshot.matches('shown')">{{ snapshot.data.shown }}</p>
    <p v-else-if="snapshot.matches('failed')" role="alert">The guide could not be loaded.</p>
    <p v-else>Loading…</p>
  </section>
</template>
