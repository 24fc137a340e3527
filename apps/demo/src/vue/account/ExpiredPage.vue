<script setup lang="ts">
import { Account } from './context.js';

const { send } = Account.useMachineRef();
</script>

<template>
  <div class="card">
    <h2 tabindex="-1" data-focus>Signed out</h2>
    <p>You were idle for a while, so your session has ended.</p>
    <div class="actions">
      <button class="primary" @click="send('logIn')">Log in again</button>
    </div>
  </div>
</template>
