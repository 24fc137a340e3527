<script setup lang="ts">
import { useDataValue } from '@treestate/vue';

const cart = useCart();
const form = useDataValue(cart.machine, 'shopping');
</script>

<template>
  <h2>Cart</h2>
  <form v-if="form" @submit.prevent="cart.send('order')">
    <p role="status">{{ form.plants.join(', ') || 'Your cart is empty.' }}</p>
    <label>City <input v-model="form.address.city" /></label>
    <button :disabled="!cart.snapshot.can('order')">Order</button>
  </form>
  <template v-else>
    <p role="status">Thank you for your order.</p>
    <button @click="cart.send('shopAgain')">Shop again</button>
  </template>
</template>
