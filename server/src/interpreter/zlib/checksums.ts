/** The checksums of RFC 1950 and RFC 1952. Each goes on from an earlier sum. */

const ADLER_MODULUS = 65_521;
const CRC_POLYNOMIAL = 0xedb88320;

let crcTable: Int32Array | undefined;

export function adler32(bytes: string, start = 1): number {
  let low = start & 0xffff;
  let high = start >>> 16;
  for (let index = 0; index < bytes.length; index++) {
    low = (low + (bytes.charCodeAt(index) & 0xff)) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function crcOfByte(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
  return remainder;
}

export function crc32(bytes: string, start = 0): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));
  let remainder = ~start;
  for (let index = 0; index < bytes.length; index++) {
    remainder = (remainder >>> 8) ^ table[(remainder ^ bytes.charCodeAt(index)) & 0xff];
  }
  return ~remainder >>> 0;
}
