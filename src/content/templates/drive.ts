type Task = Generator<unknown, unknown, unknown>;

const isTask = (value: unknown): value is Task =>
  typeof value === 'object' && value !== null && typeof (value as Task).throw === 'function';

/**
 * Runs Liquid's generators, which yield further generators and promises for their results. Liquid's own driver makes a
 * promise for each generator, which is most of the cost of a loop; this one waits only where there is a promise.
 */
export async function drive(root: IterableIterator<unknown>): Promise<unknown> {
  const stack = [root as Task];
  let value: unknown;
  let hasFailed = false;
  for (let task = stack.pop(); task; task = stack.pop()) {
    try {
      const step: IteratorResult<unknown> = hasFailed ? task.throw(value) : task.next(value);
      hasFailed = false;
      if (!step.done) stack.push(task);
      value = step.value;
      if (isTask(value)) stack.push(value);
      else if (value instanceof Promise) value = await value;
    } catch (error) {
      hasFailed = true;
      value = error;
    }
  }
  if (hasFailed) throw value;
  return value;
}
