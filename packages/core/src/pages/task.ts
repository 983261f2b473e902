import type { Outcome, Visit } from "./types.js";

/** Work whose result can be read synchronously once it is there. */
export interface Task {
  status: "running" | "done" | "failed";
  /** The result or the error. */
  value?: unknown;
  /** Resolves when asynchronous work ends, either way. */
  finished?: Promise<void>;
  /** The latest attempt that wanted it. */
  attempt?: object;
}

/** Starts `work`. If it gives no promise, the task has ended by the time that this returns. */
export function startTask(work: () => unknown): Task {
  const task: Task = { status: "running" };
  const end = (status: Task["status"]) => (value: unknown) => {
    task.status = status;
    task.value = value;
  };
  try {
    const result = work() as PromiseLike<unknown> | undefined;
    if (result?.then) task.finished = Promise.resolve(result).then(end("done"), end("failed"));
    else end("done")(result);
  } catch (error) {
    end("failed")(error);
  }
  return task;
}

/** A failure stands for the rest of its attempt. The next one starts the work again. */
export function isUsable(task: Task, attempt: object): boolean {
  return task.status !== "failed" || task.attempt === attempt;
}

/** `known` if it can serve `attempt`, else a new task. */
export function ensureTask(known: Task | undefined, attempt: object, work: () => unknown): Task {
  const task = known && isUsable(known, attempt) ? known : startTask(work);
  task.attempt = attempt;
  return task;
}

/** Whether no navigation has overtaken a visit. */
export function isCurrent({ host, location, isPreload }: Visit): boolean {
  return isPreload || host.router?.location.peek() === location;
}

/** Ends a visit with `status` and the task's value, or with its error, when the task ends. */
export function awaitTask(visit: Visit, task: Task, status: Outcome["status"]): void {
  const read = (): void => {
    visit.outcome = { status: task.status === "failed" ? "failed" : status, value: task.value };
  };
  visit.busy = task.status === "running";
  if (!visit.busy) {
    read();
    return;
  }
  void task.finished?.then(() => {
    visit.busy = false;
    if (isCurrent(visit)) read();
    visit.notify();
  });
}
