export default defineEventHandler(() => ['Ash', 'Beech', 'Birch']);
