/** Stands for a database. */
export async function listPlants(): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return ['Ash', 'Beech', 'Birch'];
}
