// Tcl shortens what its messages quote by counting bytes of UTF-8.

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** How many of the leading code units fit into the bytes. */
function countFitting(units: string[], bytes: number): number {
  let room = bytes;
  const firstLeftOut = units.findIndex((unit) => (room -= Buffer.byteLength(unit)) < 0);
  return firstLeftOut < 0 ? units.length : firstLeftOut;
}

export function firstBytes(text: string, bytes: number): string {
  const start = text.slice(0, bytes);
  return BEYOND_ASCII.test(start) ? start.slice(0, countFitting(start.split(""), bytes)) : start;
}

export function lastBytes(text: string, bytes: number): string {
  const units = text.slice(-bytes).split("").reverse();
  return text.slice(text.length - countFitting(units, bytes));
}

export function fitsBytes(text: string, bytes: number): boolean {
  return firstBytes(text, bytes).length === text.length;
}
