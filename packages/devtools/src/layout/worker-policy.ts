// A browser logs and reports each attempt at something that a page's policy forbids. A policy in a
// `<meta>` can be read beforehand. One in a header cannot, so a refusal is remembered for the tab.

const REFUSED = 'treestate-inspector-no-worker';
/** The name that a `trusted-types` directive has to list. */
const TRUSTED_NAME = 'treestate';

interface TrustedPolicy {
  createScriptURL(url: string): string;
}

interface Host {
  trustedTypes?: { createPolicy(name: string, rules: TrustedPolicy): TrustedPolicy };
}

let trusted: TrustedPolicy | undefined;

function allowsWorker(policy: string): boolean {
  const directives = policy.split(';').map((each) => each.trim().toLowerCase().split(/\s+/));
  const valuesOf = (name: string): string[] | undefined =>
    directives.find(([first]) => first === name);
  const allows = (values: string[] | undefined, ...wanted: string[]): boolean =>
    !values || wanted.some((value) => values.includes(value));
  const sources = ['worker-src', 'child-src', 'script-src', 'default-src'].map(valuesOf);
  return (
    allows(sources.find(Boolean), 'blob:', "'strict-dynamic'") &&
    allows(valuesOf('trusted-types'), TRUSTED_NAME, '*')
  );
}

/** Whether a worker from a `blob:` address is worth trying. */
export function mayStartWorker(): boolean {
  if (typeof Worker !== 'function') return false;
  const policies = document.querySelectorAll<HTMLMetaElement>(
    'head meta[http-equiv="content-security-policy" i]',
  );
  if (![...policies].every(({ content }) => allowsWorker(content))) return false;
  try {
    return !sessionStorage.getItem(REFUSED);
  } catch {
    return true;
  }
}

export function rememberRefusal(): void {
  try {
    sessionStorage.setItem(REFUSED, 'true');
  } catch {
    // Then the next load of the page tries again.
  }
}

/** An address in the form that `Worker` takes under Trusted Types. */
export function trust(url: string): string {
  const rules = { createScriptURL: (own: string) => own };
  trusted ??= (globalThis as Host).trustedTypes?.createPolicy(TRUSTED_NAME, rules);
  return trusted?.createScriptURL(url) ?? url;
}
