<script setup lang="ts">
import type { Problem } from '../../api/contract.js';
import { Account } from './context.js';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; name: NonNullable<Problem['field']>; problem: Problem | undefined }>();

const value = defineModel<string>('value', { required: true });
const busy = Account.useSelector((snapshot) => snapshot.hasTag('busy'));
</script>

<template>
  <div class="field">
    <label :for="name">{{ label }}</label>
    <input
      v-bind="$attrs"
      :id="name"
      v-model="value"
      :name
      required
      :readonly="busy"
      :aria-invalid="problem?.field === name"
      :aria-describedby="problem?.field === name ? 'problem' : undefined"
    />
  </div>
</template>
