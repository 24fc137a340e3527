'use client';

import { createMachineContext, useMachine } from '@treestate/react';
import { quiz } from './quiz.js';
import { View } from './View.js';

const Quiz = createMachineContext(quiz);

const Owner = () => <View name="owner" of={useMachine(quiz)} />;
const Consumer = () => <View name="consumer" of={Quiz.useMachine()} />;

export function App() {
  return (
    <>
      <h1>Quiz</h1>
      <Owner />
      <Quiz.Provider>
        <Consumer />
      </Quiz.Provider>
    </>
  );
}
