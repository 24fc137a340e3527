import { createMachineContext } from '@treestate/vue';
import { quiz } from './quiz.js';

export const Quiz = createMachineContext(quiz);
