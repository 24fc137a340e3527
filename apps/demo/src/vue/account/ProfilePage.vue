<script setup lang="ts">
import type { RegistrationForm } from '../../trees/account-schema.js';
import AccountForm from './AccountForm.vue';
import { Account } from './context.js';
import TextField from './TextField.vue';

defineProps<{ form: RegistrationForm }>();

const { send } = Account.useMachineRef();
</script>

<template>
  <AccountForm title="About you" subtitle="Step 1 of 2" action="Continue" :problem="form.problem">
    <TextField
      label="Name"
      name="name"
      autocomplete="name"
      data-focus
      :value="form.name"
      :problem="form.problem"
      @update:value="(name) => send({ type: 'setName', name })"
    />
    <TextField
      label="Email"
      name="email"
      type="email"
      autocomplete="email"
      :value="form.email"
      :problem="form.problem"
      @update:value="(email) => send({ type: 'setEmail', email })"
    />
    <template #exit>
      <button type="button" @click="send('back')">Back</button>
    </template>
  </AccountForm>
</template>
