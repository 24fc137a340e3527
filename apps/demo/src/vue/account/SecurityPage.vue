<script setup lang="ts">
import { computed } from 'vue';
import { IDLE_LIMITS, MIN_PASSWORD_LENGTH } from '../../api/contract.js';
import type { RegistrationForm } from '../../trees/account-schema.js';
import AccountForm from './AccountForm.vue';
import { Account } from './context.js';
import TextField from './TextField.vue';

const { form } = defineProps<{ form: RegistrationForm; password: string }>();

const { snapshot, send } = Account.useMachine();
const idleSeconds = computed({
  get: () => form.idleSeconds,
  set: (idleSeconds) => send({ type: 'setIdleLimit', idleSeconds }),
});
</script>

<template>
  <AccountForm
    title="Secure your account"
    :subtitle="`Step 2 of 2, for ${form.email}`"
    action="Create account"
    :problem="form.problem"
  >
    <!-- Tells a password manager whose password this is. -->
    <input hidden readonly autocomplete="username" :value="form.email" />
    <TextField
      :label="`Password (${MIN_PASSWORD_LENGTH} characters or more)`"
      name="password"
      type="password"
      autocomplete="new-password"
      data-focus
      :value="password"
      :problem="form.problem"
      @update:value="(password) => send({ type: 'setPassword', password })"
    />
    <div class="field">
      <label for="idle">Sign me out when idle for</label>
      <select id="idle" v-model="idleSeconds" :disabled="snapshot.hasTag('busy')">
        <option v-for="{ seconds, label } in IDLE_LIMITS" :key="seconds" :value="seconds">
          {{ label }}
        </option>
      </select>
    </div>
    <template #exit>
      <button type="button" @click="send('back')">Back</button>
    </template>
  </AccountForm>
</template>
