export const TOO_LATE = Symbol("too late");

/** An interpreter does not answer while it is inside one long operation. */
export async function answerWithin<Answer>(
  milliseconds: number,
  answer: Promise<Answer>,
): Promise<Answer | typeof TOO_LATE> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<typeof TOO_LATE>((resolve) => (timer = setTimeout(resolve, milliseconds, TOO_LATE)));
  try {
    return await Promise.race([answer, deadline]);
  } finally {
    clearTimeout(timer);
  }
}
