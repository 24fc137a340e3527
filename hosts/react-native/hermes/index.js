// Prints what each scene gives, as one line of JSON.
import './globals';
import './entry-points';
import * as scenes from './scenes';

async function main() {
  const results = {};
  for (const [name, scene] of Object.entries(scenes)) {
    try {
      results[name] = await scene();
    } catch (error) {
      results[name] = error.stack;
    }
  }
  console.log(JSON.stringify(results));
}

main();
