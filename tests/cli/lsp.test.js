import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver-protocol/node";
import { project } from "../support/cli.js";

const folder = project({ "alarm.ser": "\nglobal $level = 1", "aid.yml": "id: 7\nname: Aid\nactions: [Log x]" });
const uriOf = (name) => pathToFileURL(folder.path(name)).href;
let server, client;

beforeAll(async () => {
  server = folder.start("lsp", "--stdio");
  client = createMessageConnection(server.stdout, server.stdin);
  client.listen();
  await client.sendRequest("initialize", { processId: null, rootUri: uriOf("."), capabilities: {} });
});

afterAll(() => {
  client.dispose();
  server.kill();
});

function notify(method, params) {
  return new Promise((resolve) => {
    client.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }) => uri === params.textDocument.uri && resolve(diagnostics),
    );
    client.sendNotification(`textDocument/${method}`, params);
  });
}

let opened = 0;

/** `‸` marks the cursor. */
async function open(marked, extension = "ser") {
  const textDocument = {
    uri: uriOf(`file${++opened}.${extension}`),
    languageId: extension,
    version: 1,
    text: marked.replace("‸", ""),
  };
  const before = marked.split("‸")[0].split("\n");
  const position = { line: before.length - 1, character: before.at(-1).length };
  const diagnostics = await notify("didOpen", { textDocument });
  const ask = (method) =>
    client.sendRequest(`textDocument/${method}`, {
      textDocument,
      position,
      range: { start: position, end: position },
      context: { diagnostics },
    });
  return { textDocument, diagnostics, ask };
}

const action = (line) => `id: ${100 + opened}\nname: A${opened}\nactions:\n  - ${line}`;

test.each([
  ["ser", () => "\nHeel @all", "unknown-method", 1],
  ["yml", () => action("Log {Player.Helth}"), "unknown-property", 3],
  ["yml", () => "win: |\n  firework: 2, BURTS;", "unknown-enum", 1],
])("a mistake in %s is reported as it is typed", async (extension, text, code, line) => {
  const { diagnostics } = await open(text(), extension);
  expect(diagnostics).toMatchObject([{ code, severity: 1, range: { start: { line } } }]);
});

test.each([
  ["Hee‸l @all", "Heal"],
  ["@one = Limit‸Players @all 1", "Take"],
])("the quick fix for %s mends it", async (text, newText) => {
  const { textDocument, ask } = await open(text);
  const [edit] = (await ask("codeAction"))[0].edit.changes[textDocument.uri];
  expect(edit.newText).toBe(newText);
  const contentChanges = [{ range: edit.range, text: newText }];
  expect(await notify("didChange", { textDocument: { ...textDocument, version: 2 }, contentChanges })).toEqual([]);
});

test.each([
  ["ser", "Broad‸", "Broadcast"],
  ["ser", "SetRole @all Sci‸", "Scientist"],
  ["ser", "!-- OnEvent Dy‸", "Dying"],
  ["ser", "!-- OnEvent Death\nHeal @ev‸", "@evAttacker"],
  ["ser", "Print $le‸", "$level"],
  ["ser", "over @all with @p\nPrint {@p -> he‸}\nend", "health"],
  ["yml", action("Log {Player.He‸}"), "Health"],
  ["yml", "win: |\n  message: hi;\n  fire‸", "firework"],
])("completion in %s after %j offers %s", async (extension, text, label) => {
  const items = await (await open(text, extension)).ask("completion");
  expect(items.map((item) => item.label)).toContain(label);
});

test("hover explains a method", async () => {
  expect((await (await open("He‸al @all")).ask("hover")).contents.value).toMatch(/Heal .*players[^]*maximum/);
});

test("signature help follows the argument", async () => {
  const {
    signatures: [{ label, parameters }],
    activeParameter,
  } = await (await open("Broadcast @all ‸")).ask("signatureHelp");
  expect(label.slice(...parameters[activeParameter].label)).toMatch(/duration/);
});

test.each([
  ["ser", "\n\nfunc F\nend\nrun ‸F", /file\d+\.ser$/, 2],
  ["ser", "Print $le‸vel", /alarm\.ser$/, 1],
  ["ser", "RunScript al‸arm", /alarm\.ser$/, expect.any(Number)],
  ["yml", action("action A‸id"), /aid\.yml$/, expect.any(Number)],
])("go to definition in %s from %j", async (extension, text, file, line) => {
  expect(await (await open(text, extension)).ask("definition")).toMatchObject({
    uri: expect.stringMatching(file),
    range: { start: { line } },
  });
});

describe("names and layout", () => {
  const SCRIPT =
    "!-- CustomCommand aid\n-- arguments amount?\nfunc Say\nPrint   1\nend\nif true\nHeal @all $amo‸unt\nrun Say\nend";
  const request = async (marked, method, more) => {
    const { textDocument } = await open(marked.replace("aid", `aid${opened}`));
    const before = marked.split("‸")[0].split("\n");
    const position = { line: before.length - 1, character: before.at(-1).length };
    return client.sendRequest(`textDocument/${method}`, { textDocument, position, ...more });
  };

  test("renaming an argument also renames it in its flag", async () => {
    const { changes } = await request(SCRIPT, "rename", { newName: "points" });
    expect(Object.values(changes)[0].map(({ range, newText }) => [range.start.line, newText])).toEqual([
      [1, "points"],
      [6, "$points"],
    ]);
  });

  test.each([
    ["!-- OnEvent Joined\nHeal @evPl‸ayer", "@who", /SER supplies/],
    ["$a‸ = 1\n$b = 2", "$b", /taken/],
    ["$a‸ = 1", "@a", /starts with \$/],
  ])("%j cannot become %s", (text, newName, message) =>
    expect(request(text, "rename", { newName })).rejects.toThrow(message),
  );

  test("a global's references are in every file", async () => {
    const found = await request("Print $lev‸el", "references", { context: {} });
    expect(found.map(({ uri }) => uri)).toContain(uriOf("alarm.ser"));
  });

  test("outline, folding, colours and formatting", async () => {
    expect(await request(SCRIPT, "documentSymbol")).toMatchObject([{ children: [{ name: "Say" }] }]);
    expect((await request(SCRIPT, "foldingRange")).map(Object.values)).toEqual([
      [0, 8],
      [2, 4],
      [5, 8],
    ]);
    expect((await request("wait‸ 5s", "semanticTokens/full")).data).toEqual([0, 0, 4, 0, 0, 0, 5, 2, 5, 0]);
    expect((await request(SCRIPT, "formatting", { options: {} }))[0].newText).toContain("func Say\n    Print 1\nend");
  });

  test("hover on a variable where it is set", async () => {
    expect((await request("$na‸me = 1.5", "hover")).contents.value).toBe("`$name`: a number");
  });
});

test("a scenario is checked and completed", async () => {
  const { diagnostics, ask } = await open("steps:\n  - wi‸at: 5s", "scenario.yml");
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("wait") }]);
  expect((await ask("completion")).map(({ label }) => label)).toContain("wait");
});

test("a file that appears on the disk is followed", async () => {
  const { textDocument, diagnostics } = await open("Print $late");
  expect(diagnostics).toHaveLength(1);
  await new Promise((resolve) => {
    client.onNotification("textDocument/publishDiagnostics", (each) => {
      if (each.uri === textDocument.uri && each.diagnostics.length === 0) resolve();
    });
    folder.write({ "late.ser": "global $late = 1" });
  });
});

test("requests are refused before initialize and after shutdown", async () => {
  const own = folder.start("lsp");
  const connection = createMessageConnection(own.stdout, own.stdin);
  connection.listen();
  const hover = () =>
    connection.sendRequest("textDocument/hover", {
      textDocument: { uri: "untitled:a" },
      position: { line: 0, character: 0 },
    });
  await expect(hover()).rejects.toMatchObject({ code: -32002 });
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await expect(hover()).resolves.toBeNull();
  await connection.sendRequest("shutdown");
  await expect(hover()).rejects.toMatchObject({ code: -32600 });
  connection.dispose();
  own.kill();
});
