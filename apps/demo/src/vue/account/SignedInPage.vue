<script setup lang="ts">
import type { User } from '../../api/contract.js';
import { WARNING_SECONDS } from '../../trees/account.js';
import { idleLimit } from '../../display.js';
import { Account } from './context.js';

defineProps<{ user: User }>();

const { snapshot, send } = Account.useMachine();
</script>

<template>
  <div class="card">
    <header>
      <h2 tabindex="-1" data-focus>Welcome, {{ user.name }}</h2>
      <p class="quiet">{{ user.email }}</p>
    </header>
    <p>You will be signed out if you do nothing for {{ idleLimit(user.idleSeconds) }}.</p>
    <div class="actions">
      <button @click="send('signOut')">Sign out</button>
    </div>
    <p v-if="snapshot.matches('away')" class="notice warning" role="alert">
      Still there? Click or press a key within {{ WARNING_SECONDS }} seconds to stay signed in.
    </p>
  </div>
</template>
