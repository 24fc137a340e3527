<script setup lang="ts">
import type { LoginForm } from '../../trees/account-schema.js';
import AccountForm from './AccountForm.vue';
import { Account } from './context.js';
import TextField from './TextField.vue';

defineProps<{ form: LoginForm }>();

const { send } = Account.useMachineRef();
</script>

<template>
  <AccountForm
    title="Log in"
    subtitle="Accounts last until the demo's server stops."
    action="Log in"
    :problem="form.problem"
  >
    <TextField
      label="Email"
      name="email"
      type="email"
      autocomplete="username"
      data-focus
      :value="form.email"
      :problem="form.problem"
      @update:value="(email) => send({ type: 'setEmail', email })"
    />
    <TextField
      label="Password"
      name="password"
      type="password"
      autocomplete="current-password"
      :value="form.password"
      :problem="form.problem"
      @update:value="(password) => send({ type: 'setPassword', password })"
    />
    <template #exit>
      <button type="button" @click="send('register')">Register</button>
    </template>
  </AccountForm>
</template>
