/** A fault in a project's files. Its message names the place, so its stack adds nothing. */
export class SourceError extends Error {}
