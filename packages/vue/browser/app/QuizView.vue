<script setup lang="ts">
import type { Machine, SchemaOf } from '@treestate/core';
import { useMachine } from '@treestate/vue';
import type { quiz } from './quiz.js';

const props = defineProps<{ name: string; machine: Machine<SchemaOf<typeof quiz>> }>();
const { snapshot, send } = useMachine(() => props.machine);
</script>

<template>
  <section :aria-label="name">
    <output>{{ snapshot.state }} {{ snapshot.data.playing }}</output>
    <button @click="send('begin')">begin</button>
    <button @click="send('score')">score</button>
  </section>
</template>
