/** Gives a function that runs `action` soon after it is called, but once at most for all calls in `milliseconds`. */
export function throttled(milliseconds: number, action: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      action();
    }, milliseconds);
  };
}
