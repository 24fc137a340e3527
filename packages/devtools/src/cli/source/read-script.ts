import { extname } from 'node:path';
import { parse, type Script } from './parse.js';
import { decodeFile, notUtf8 } from './read-text.js';
import { vueScript } from './vue-script.js';

/** The code in a module's text. Each character of it keeps its place. */
export function scriptIn(path: string, text: string): Script {
  const language = extname(path).slice(1);
  return language === 'vue' ? vueScript(text) : { code: text, language };
}

/** A module's code. Characters that cannot be read are let pass only where they are never run. */
export function readScript(path: string): Script {
  const { text, gaps } = decodeFile(path);
  const script = scriptIn(path, text);
  const comments = (gaps.length && parse(script)?.comments) || [];
  const gap = gaps.find(
    (at) =>
      script.code[at] === text[at] && !comments.some(({ start, end }) => start! <= at && at < end!),
  );
  if (gap !== undefined) throw notUtf8(path, text, gap);
  return script;
}
