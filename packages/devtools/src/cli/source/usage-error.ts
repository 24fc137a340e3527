/** A fault in what the command was given. Its message is all that the user needs to see. */
export class UsageError extends Error {}
