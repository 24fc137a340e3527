import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname as machineName } from 'node:os';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** As in an address: lower case, and an IPv6 address in brackets. */
export const hostnameOf = (host: string): string =>
  new URL(`http://${isIP(host) === 6 ? `[${host}]` : host}`).hostname;

export const isLoopback = (hostname: string): boolean =>
  /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

export const isEverywhere = (hostname: string): boolean => ['0.0.0.0', '[::]'].includes(hostname);

function parse(address: string): URL | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url?.username || url?.password ? undefined : url;
}

/** Decides who gets in. Each check returns why it refuses, if it does. */
export class Gate {
  readonly #token: Buffer;
  readonly #bound: string;

  constructor(token: string, host: string) {
    this.#token = digest(token);
    this.#bound = hostnameOf(host);
  }

  /** For the page, its files and its socket, which no other origin may use. */
  checkPage(request: IncomingMessage, token: string): string | undefined {
    const { host, origin, 'sec-fetch-site': site, 'sec-fetch-dest': use } = request.headers;
    const isForeign =
      (origin !== undefined && origin !== parse(`http://${host}`)?.origin) ||
      (/^(cross|same)-site$/.test(site ?? '') && use !== 'document');
    return (
      this.#check(request, token) ?? (isForeign ? 'Other sites may not use the viewer.' : undefined)
    );
  }

  /** For an app, which is told nothing but commands. It may be a page that this machine serves. */
  checkApp(request: IncomingMessage, token: string): string | undefined {
    const { host, origin } = request.headers;
    const from = parse(origin ?? '')?.hostname ?? '';
    const isNear =
      origin === undefined || isLoopback(from) || from === parse(`http://${host}`)?.hostname;
    const far = `A page at ${origin} may not connect. Serve it from the viewer's host name.`;
    return this.#check(request, token) ?? (isNear ? undefined : far);
  }

  #check({ headers }: IncomingMessage, token: string): string | undefined {
    if (!this.#isOwn(parse(`http://${headers.host ?? ''}`)?.hostname ?? '')) {
      return 'The viewer does not go by this host name. To change that, give --host.';
    }
    if (timingSafeEqual(digest(token), this.#token)) return undefined;
    return 'This address lacks the right token. Use the one that "treestate inspect" last printed.';
  }

  /** Any other name could be a site's, which has pointed it at this machine. */
  #isOwn(hostname: string): boolean {
    if (isLoopback(hostname) || hostname === this.#bound) return true;
    const isAddress = isIP(hostname.replace(/^\[|\]$/g, '')) > 0;
    return isEverywhere(this.#bound) && (isAddress || hostname === machineName().toLowerCase());
  }
}
