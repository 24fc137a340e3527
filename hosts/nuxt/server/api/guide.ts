export default defineEventHandler(() => 'Plant in autumn, and water well in the first summer.');
