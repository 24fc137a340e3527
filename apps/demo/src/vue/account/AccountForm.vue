<script setup lang="ts">
import type { Problem } from '../../api/contract.js';
import { Account } from './context.js';

defineProps<{ title: string; subtitle: string; action: string; problem: Problem | undefined }>();

const { send } = Account.useMachineRef();
const busy = Account.useSelector((snapshot) => snapshot.hasTag('busy'));
</script>

<template>
  <form
    class="card"
    :aria-label="title"
    novalidate
    @submit.prevent="send('submit')"
    @keydown.esc="send('cancel')"
  >
    <header>
      <h2>{{ title }}</h2>
      <p class="quiet">{{ subtitle }}</p>
    </header>
    <slot />
    <p v-if="problem" id="problem" class="notice" role="alert">{{ problem.message }}</p>
    <div class="actions">
      <button class="primary" :class="{ busy }" :aria-disabled="busy">{{ action }}</button>
      <button v-if="busy" type="button" @click="send('cancel')">Cancel</button>
      <slot v-else name="exit" />
    </div>
  </form>
</template>
