import { type Stats, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** Whether the name is that of a file that the command can run. */
export const isModule = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx|vue)$/.test(path);

export const isDeclaration = (path: string): boolean => /\.d(\.[^./\\]+)?\.[cm]?ts$/.test(path);

export const isStyle = (path: string): boolean =>
  /\.(p?css|postcss|s[ac]ss|less|styl(us)?|sss)$/i.test(path);

const MEDIA =
  /\.(a?png|jpe?g|gif|svg|ico|webp|avif|bmp|mp[34]|webm|ogg|wav|woff2?|[ot]tf|eot|pdf)$/i;

/** Whether the name is that of a style sheet, an image, a sound, a film or a font. */
export const isAsset = (path: string): boolean => isStyle(path) || MEDIA.test(path);

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

/** The folders that hold a path, innermost first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** The folder of the nearest `package.json`, or else the one that the command runs in. */
export const packageRootOf = (path: string): string =>
  foldersAbove(path).find((folder) => isFile(join(folder, 'package.json'))) ?? process.cwd();

/** The way from a folder to a path, with forward slashes on every system. */
export const wayTo = (path: string, from: string = process.cwd()): string =>
  relative(from, path).split(sep).join('/');
