<script setup lang="ts">
import { useDataValue, useMachine } from '@treestate/vue';
import { counter } from '../support/trees.js';

const { snapshot, send, machine } = useMachine(counter);
const draft = useDataValue(machine, 'editing');
</script>

<template>
  <p>{{ snapshot.data.root.count.toFixed() }}</p>
  <p v-if="snapshot.matches('editing')">{{ snapshot.data.editing.title.trim() }}</p>
  <p v-else-if="snapshot.matches('open')">{{ snapshot.data.open.length }}</p>
  <p v-else>{{ snapshot.state }}</p>
  <input v-if="draft" v-model="draft.title" />
  <button @click="send({ type: 'note', text: 'hello' })" />

  <!-- error TS18048: the state may be inactive -->
  <p>{{ snapshot.data.editing.title }}</p>
  <!-- error TS18048: here too -->
  <input v-model="draft.title" />
  <!-- error TS2339: no such field -->
  <p v-if="snapshot.matches('editing')">{{ snapshot.data.editing.body }}</p>
  <!-- error TS2769: no such state -->
  <p v-if="snapshot.matches('editting')" />
  <!-- error TS2345: no such message -->
  <button @click="send('remove')" />
</template>
