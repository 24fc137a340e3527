<template>
  <main>
    <h1>Tree nursery</h1>
    <nav><NuxtLink to="/">Shop</NuxtLink> · <NuxtLink to="/guide">Guide</NuxtLink></nav>
    <NuxtPage />
  </main>
</template>
