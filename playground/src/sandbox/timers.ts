// A program has ended when its module has run and none of its timers is left.
const POLL_MS = 10;

type Start = (handler: TimerHandler, delay?: number, ...rest: unknown[]) => number;

/** Returns a function that waits until no timer is pending. */
export function trackTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = self as Window;
  const pending = new Set<number | undefined>();
  const tracked =
    (start: Start, repeats: boolean): Start =>
    (handler, delay, ...rest) => {
      const id = start(handler, delay, ...rest);
      pending.add(id);
      // Timers of one delay fire in order.
      if (!repeats) setTimeout(() => pending.delete(id), delay);
      return id;
    };
  const clear = (id?: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(globalThis, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    while (pending.size > 0);
  };
}
