// What `build/stage.ts` makes for the theme and the playground to import.

declare module 'staged:examples' {
  const examples: readonly import('./playground/page/use-playground.js').Example[];
  export default examples;
}

declare module 'staged:hero' {
  const svg: string;
  export default svg;
}
