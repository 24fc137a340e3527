import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Compiles the project in `folder`, and lists its errors as `file:line code`. */
export function reportedErrors(compiler: string, folder: string): string[] {
  const { stdout, stderr } = spawnSync(process.execPath, [compiler, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return (stdout + stderr)
    .split('\n')
    .filter((line) => /^\S/.test(line))
    .map((line) => line.replace(/^(.+)\((\d+),\d+\): error (TS\d+).*/s, '$1:$2 $3'))
    .sort();
}

/** The errors that the files in `folder/types` ask for, each with `error TS1234` on the line above. */
export function markedErrors(folder: string): string[] {
  return readdirSync(join(folder, 'types'))
    .flatMap((file) =>
      readFileSync(join(folder, 'types', file), 'utf8')
        .split('\n')
        .flatMap((line, index) => {
          const code = /error (TS\d+)/.exec(line)?.[1];
          return code ? [`types/${file}:${index + 2} ${code}`] : [];
        }),
    )
    .sort();
}
