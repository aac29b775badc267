import { readdirSync, readFileSync } from "node:fs";
import { compile } from "../../compiler/index.js";
import { format } from "../../editor/service/format.js";
import { project } from "../support/cli.js";

test.each([
  [
    "if true\r\nPrint  1  \r\nelse\r\n\tPrint 2\r\n  end\r\n",
    "if true\r\n    Print 1\r\nelse\r\n    Print 2\r\nend\r\n",
  ],
  ['Print   "a  {Round  1}  b"   #  two  spaces', 'Print "a  {Round  1}  b"   #  two  spaces'],
  [
    "if true\n# why\n  \n!-- OnEvent Joined\n  --  require   @evPlayer",
    "if true\n    # why\n\n!-- OnEvent Joined\n-- require @evPlayer",
  ],
  ['  Print  "never  closed  ', 'Print  "never  closed  '],
])("%j becomes %j", (script, formatted) => expect(format(script)).toBe(formatted));

test.each(readdirSync("examples").filter((name) => name.endsWith(".ser")))(
  "%s means the same, and formats once",
  (name) => {
    const flat = readFileSync(`examples/${name}`, "utf8").replace(/^ +/gm, "");
    const withoutColumns = (script) => compile(script).code.replace(/(\d)_\d{3}\b/g, "$1");
    expect(withoutColumns(format(flat))).toBe(withoutColumns(flat));
    expect(format(format(flat))).toBe(format(flat));
  },
);

test("serc format keeps the encoding, and --check changes nothing", () => {
  const folder = project({ "a.ser": Buffer.from("\ufeffif true\nPrint 1\nend", "utf16le") });
  expect(folder.serc("format", "--check").status).toBe(1);
  expect(folder.serc("format").stdout).toContain("Formatted 1 file");
  expect(folder.read("a.ser", "utf16le")).toBe("\ufeffif true\n    Print 1\nend");
  expect(folder.serc("format", "--check").status).toBe(0);
});
