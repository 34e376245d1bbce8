/** A fenced block that shows `text` as it is, whatever backticks it holds. */
export function codeBlock(text: string, language = "tcl"): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Markdown that shows `text` as it is, line by line. An underscore within a word means nothing, and is left alone. */
export function plainText(text: string): string {
  return text
    .replace(/[\\`*[\]<>&~|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replace(/^(\d*)([-+#=]|(?<=\d)[.)])/gm, "$1\\$2")
    .replace(/(?<=.)\n(?=.)/g, "  \n");
}
