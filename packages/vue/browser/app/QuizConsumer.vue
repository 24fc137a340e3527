<script setup lang="ts">
import { Quiz } from './context.js';
import QuizView from './QuizView.vue';

const machine = Quiz.useMachineRef();
</script>

<template>
  <QuizView name="consumer" :machine />
</template>
