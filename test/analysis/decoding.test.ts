import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeSource, encodeSource, scriptText } from "../../server/src/analysis/files/decoding";

const TEXT = 'puts "café – 5 €"\r\n';
const utf16 = Buffer.from(TEXT, "utf16le");
const utf16BigEndian = Buffer.from(utf16).swap16();

describe("decodeSource", () => {
  test.each([
    ["utf-8", Buffer.from(TEXT)],
    ["utf-8", Buffer.from("\ufeff" + TEXT)],
    ["utf-8", Buffer.concat([Buffer.from(TEXT), Buffer.from([0x1a, 0xff, 0, 0x80])])],
    ["utf-16le", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["utf-16be", Buffer.concat([Buffer.from([0xfe, 0xff]), utf16BigEndian])],
    ["utf-16le", utf16],
    ["utf-16be", utf16BigEndian],
    ["windows-1252", Buffer.from('puts "caf\xe9 \x96 5 \x80"\r\n', "latin1")],
  ])("reads %s (%#) and writes the same bytes back", (encoding, bytes) => {
    const source = decodeSource(bytes)!;
    expect(source).toMatchObject({ text: TEXT, encoding });
    expect(encodeSource(source)).toEqual(bytes);
  });

  test("loses no byte of anything that it takes for text", () => {
    const bytes = fc.array(fc.integer({ min: 26, max: 255 }), { maxLength: 40 });
    const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    fc.assert(
      fc.property(marks, bytes, (mark, body) => {
        const original = Buffer.from([...mark, ...body]);
        expect(encodeSource(decodeSource(original)!)).toEqual(original);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("refuses a binary file", () => {
    expect(decodeSource(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0]))).toBeUndefined();
  });
});

test("scriptText keeps offsets and stops at Ctrl-Z", () => {
  expect(scriptText("\ufeffa\rb\r\nc\x1a{")).toBe(" a\nb\r\nc");
});
