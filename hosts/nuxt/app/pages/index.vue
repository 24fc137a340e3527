<script setup lang="ts">
await usePreloaded().load();
const catalog = useCatalog();
const cart = useCart();
</script>

<template>
  <section>
    <h2>Plants</h2>
    <p v-if="catalog.snapshot.matches('loading')">Loading…</p>
    <p v-if="catalog.snapshot.matches('failed')" role="alert">The plants could not be loaded.</p>
    <ul>
      <li v-for="plant in catalog.snapshot.data.loaded" :key="plant">
        <button
          :disabled="!cart.snapshot.can({ type: 'add', plant })"
          @click="cart.send({ type: 'add', plant })"
        >
          Add {{ plant }}
        </button>
      </li>
    </ul>
    <button :disabled="!catalog.snapshot.can('reload')" @click="catalog.send('reload')">
      Reload
    </button>
    <CartForm />
  </section>
</template>
