/** A wrong call of a subcommand. It is shown with the subcommand's usage, and the exit status is 2. */
export class UsageError extends Error {}
