/**
 * The text of ELK's worker script, which the build puts here (`scripts/build/elk-worker.js`). Text is
 * the one form that reaches a page unchanged under every bundler, and with none. It stays empty in
 * the CommonJS build, whose hosts have no workers.
 */
export const ELK_SCRIPT: string = '';
