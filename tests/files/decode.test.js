import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { DecodeError, decodeText } from "../../files/decode.js";
import { readTextFile } from "../../files/text-file.js";

const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();
const utf32 = (text, write) =>
  Buffer.concat(
    [...text].map((character) => {
      const unit = Buffer.alloc(4);
      unit[write](character.codePointAt(0));
      return unit;
    }),
  );

describe.each(['Print "hi"\r\n', "# Привет всем игрокам\nstop", 'Print "欢迎来到服务器 😀"', "x", ""])("%j", (text) => {
  test.each([
    ["UTF-8", Buffer.from],
    ["UTF-16 LE", little],
    ["UTF-16 BE", big],
  ])("reads back from %s, with a mark and without", (_, encode) => {
    expect(decodeText(encode(text))).toBe(text);
    expect(decodeText(encode(`\uFEFF${text}`))).toBe(text);
  });
});

test.each([
  ["Windows-1251", Buffer.from('stop\nPrint "\xcf\xf0\xe8\xe2\xe5\xf2"\n', "latin1"), /line 2 .*not UTF-8/],
  ["Windows-1252", Buffer.from("a\r\nb\r\n# caf\xe9", "latin1"), /line 3 .*not UTF-8/],
  ["UTF-32 LE", utf32("stop", "writeUInt32LE"), /UTF-32/],
  ["UTF-32 BE", utf32("stop", "writeUInt32BE"), /UTF-32/],
  ["UTF-32 with a mark", utf32("\uFEFFstop", "writeUInt32LE"), /UTF-32/],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /binary/],
  ["zeros", Buffer.alloc(64), /binary/],
  ["text with a zero in it", Buffer.from("Print one\nPrint two\nPrint \0three"), /line 3 .*binary/],
  ["UTF-16 cut short", little("\uFEFFa\nbc").subarray(0, -1), /line 2 .*UTF-16/],
  ["half a surrogate pair", little("\uFEFFa\n\nb\uD83D"), /line 3 .*UTF-16/],
])("%s is refused", (_, bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(DecodeError);
  expect(() => decodeText(bytes)).toThrow(message);
  expect(() => decodeText(bytes)).toThrow("Save the file as UTF-8.");
});

test("any bytes give text or a DecodeError, and are left as they were", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const before = [...bytes];
      try {
        decodeText(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(DecodeError);
      }
      expect([...bytes]).toEqual(before);
    }),
  );
});

test("readTextFile refuses a file over the limit, and a folder", () => {
  const folder = mkdtempSync(join(tmpdir(), "serc-"));
  try {
    const file = join(folder, "a.ser");
    writeFileSync(file, "stop");
    expect(readTextFile(file, 4)).toBe("stop");
    expect(() => readTextFile(file, 3)).toThrow("over the limit of 3 bytes");
    expect(() => readTextFile(folder, 1e6)).toThrow("not a regular file");
  } finally {
    rmSync(folder, { recursive: true });
  }
});
