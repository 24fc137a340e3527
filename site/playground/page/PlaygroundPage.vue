<script setup lang="ts">
import examples from 'staged:examples';
import { useTemplateRef, watch } from 'vue';
import './playground.css';
import { usePlayground } from './use-playground.js';

const { state, run, stop, share, pick } = usePlayground(
  examples,
  useTemplateRef<HTMLElement>('editor'),
  useTemplateRef<HTMLElement>('frame'),
);
const pages = [...new Set(examples.map(({ page }) => page))];

const output = useTemplateRef<HTMLElement>('output');
watch(
  () => state.lines,
  () => output.value?.scrollTo({ top: output.value.scrollHeight }),
  { flush: 'post' },
);
</script>

<template>
  <main class="playground">
    <h1 class="visually-hidden">Playground</h1>
    <section class="workbench" aria-label="Editor">
      <div class="toolbar">
        <select
          aria-label="Example"
          :value="state.example"
          @change="pick(($event.target as HTMLSelectElement).value)"
        >
          <option value="" disabled>Start from an example…</option>
          <optgroup v-for="page in pages" :key="page" :label="page">
            <option
              v-for="{ id, title } in examples.filter((each) => each.page === page)"
              :key="id"
              :value="id"
            >
              {{ title }}
            </option>
          </optgroup>
        </select>
        <button type="button" title="Run from the start (Ctrl+Enter)" @click="run">Run</button>
        <button type="button" @click="stop">Stop</button>
        <button type="button" class="primary" @click="share">Share</button>
      </div>
      <p v-show="state.notice" class="notice" role="status">{{ state.notice }}</p>
      <div ref="editor" class="editor" />
      <p v-if="state.problem" class="problem" role="alert">
        <b v-if="state.problem.line">Line {{ state.problem.line }}. </b>{{ state.problem.text }}
      </p>
      <div
        v-show="state.lines.length"
        ref="output"
        class="output"
        role="log"
        aria-label="Console"
        tabindex="0"
      >
        <p v-for="({ level, text }, i) in state.lines" :key="i" :class="level">{{ text }}</p>
      </div>
      <footer>
        <span class="status" :data-status="state.status">{{ state.status }}</span>
        <span v-if="state.isOutdated">The chart is of the last code that ran.</span>
        <span v-else>Treestate or XState 5. Types are not checked here.</span>
      </footer>
    </section>
    <section ref="frame" class="inspector" aria-label="Chart and inspector" />
  </main>
</template>
