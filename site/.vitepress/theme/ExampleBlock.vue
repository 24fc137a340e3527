<script setup lang="ts">
import { withBase } from 'vitepress';

defineProps<{
  file?: string;
  diagram?: { path: string; name: string; width: number; height: number };
  /** The example's id. */
  playground?: string;
}>();
</script>

<template>
  <div class="example">
    <div v-if="file || playground" class="example-bar">
      <span>{{ file }}</span>
      <a v-if="playground" :href="withBase(`/playground.html#example=${playground}`)">
        Open in the playground
      </a>
    </div>
    <slot />
    <figure v-if="diagram" tabindex="0">
      <img
        v-for="scheme in ['light', 'dark']"
        :key="scheme"
        loading="lazy"
        :class="`in-${scheme}`"
        :src="withBase(`${diagram.path}.${scheme}.svg`)"
        :alt="`Statechart of ${diagram.name}`"
        :width="diagram.width"
        :height="diagram.height"
        :style="{ minWidth: `${Math.round(diagram.width * 0.7)}px` }"
      />
    </figure>
  </div>
</template>
