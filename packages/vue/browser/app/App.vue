<script setup lang="ts">
import { useMachineRef } from '@treestate/vue';
import { Quiz } from './context.js';
import QuizConsumer from './QuizConsumer.vue';
import QuizView from './QuizView.vue';
import { quiz } from './quiz.js';

const machine = useMachineRef(quiz);
Quiz.provide();
</script>

<template>
  <h1>Quiz</h1>
  <QuizView name="owner" :machine />
  <QuizConsumer />
</template>
