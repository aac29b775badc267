import { readYaml } from "../../files/yaml.js";
import { once } from "node:events";
import { createServer } from "node:http";
import { decodeWith } from "../../files/code-pages.js";
import { decodeScript } from "../../files/decode.js";
import { allowNetwork, openDataFolder } from "../../sim/node/index.js";
import { project } from "../support/cli.js";
import { diagnose, printed, stage } from "../support/play.js";

/** Node can only read these code pages, so writing looks each letter up. */
function encoded(text, codePage) {
  const decoder = new TextDecoder(codePage);
  const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
  const pairs = ["GBK", "euc-kr"].includes(codePage)
    ? singles.slice(0xa1).flatMap(([high]) => singles.slice(0xa1).map(([low]) => [high, low]))
    : [];
  const table = new Map([...singles, ...pairs].map((bytes) => [decodeWith(decoder, Uint8Array.from(bytes)), bytes]));
  return Buffer.from([...text].flatMap((letter) => table.get(letter)));
}

describe("legacy code pages", () => {
  test.each([
    [
      "windows-1250",
      "Witaj na serwerze! Jeśli chcesz się uleczyć, użyj komendy. Każdy gracz może głosować, a zwycięzca dostanie nagrodę na początku następnej rundy.",
    ],
    ["windows-1251", "Добро пожаловать на наш сервер! Если вы ранены, то введите команду и получите помощь."],
    [
      "windows-1252",
      "Bienvenue sur le serveur ! Les équipes sont créées au début de la manche, et le joueur qui a été élu reçoit une récompense à la fin.",
    ],
    [
      "windows-1254",
      "Sunucuya hoş geldiniz! Oyuncuların hepsi için bir oylama başladı, ve kazanan takım bir sonraki turda ödülünü alacak. İyi eğlenceler dileriz.",
    ],
    ["GBK", "欢迎来到我们的服务器！如果你受伤了，请输入这个命令，大家都可以在这里投票。"],
  ])("%s is read", (codePage, words) => {
    const text = `!-- OnEvent Joined\nBroadcast @evPlayer 5s "${words}"\n`;
    expect(decodeScript(encoded(text, codePage))).toEqual({ text, codePage });
  });

  test("Windows 1252 keeps its € and curly quotes", () => {
    const french = "Les équipes sont créées au début de la manche, et le joueur qui a été élu reçoit";
    const bytes = Buffer.from(`Print "${french} 5 \x80 de l\x92État."`, "latin1");
    expect(decodeScript(bytes).text).toBe(`Print "${french} 5 € de l’État."`);
  });

  test.each([
    ["windows-1251", "Привет всем"],
    ["euc-kr", "서버에 환영합니다"],
  ])("English words do not make a little %s pass for a Latin page", (codePage, words) => {
    const text = `greeting: ${words} and welcome to the server, where all of the players have to vote`;
    expect(() => decodeScript(encoded(text, codePage))).toThrow(/cannot be sure which code page/);
  });

  test("one wrong byte does not turn UTF-8 into a code page", () => {
    const text = "greeting: Les équipes sont créées au début de la manche, et le joueur a été élu\n";
    expect(() => decodeScript(Buffer.from([...Buffer.from(text), 0xe9]))).toThrow(/line 2 on: it is UTF-8, but/);
  });

  test("with a warning, and is not rewritten", () => {
    const bytes = encoded(
      '  Print "Добро пожаловать на наш сервер! Если вы ранены, то введите команду."',
      "windows-1251",
    );
    const folder = project({ "a.ser": bytes });
    expect(folder.json("check")).toMatchObject([{ severity: "warning", code: "legacy-encoding" }]);
    expect([folder.serc("format").status, folder.read("a.ser", null)]).toEqual([2, bytes]);
  });

  test("so are a scenario, a config and a database, which is not rewritten either", () => {
    const words = "Добро пожаловать на наш сервер! Если вы ранены, то введите команду.";
    const legacy = (text) => encoded(text, "windows-1251");
    const database = legacy(`{"a": {"Type": "StaticTextValue", "Value": "${words}"}}`);
    const folder = project({
      "a.ser": "Print {Config.GetOption {Config.Read greeting} text}\nPrint {DB.Get old a}\nDB.Add old b 1",
      "a.scenario.yml": legacy(`data: data\nsteps:\n  - run: a\n  - saw: { kind: print, text: "${words}", times: 2 }`),
      "data/Custom Configs/greeting.yml": legacy(`text: "${words}"`),
      "data/Databases/old.json": database,
    });
    const { status, stderr } = folder.serc("test");
    expect([status, stderr.match(/[\w.]+(?= was read as windows-1251)/g)]).toEqual([
      0,
      ["a.scenario.yml", "greeting.yml", "old.json"],
    ]);
    expect(folder.json("check", "a.scenario.yml")).toMatchObject([{ code: "legacy-encoding" }]);
    expect(folder.serc("run", "a.ser", "--data", "data").stdout).toContain("older code page, so it is left alone");
    expect(folder.read("data/Databases/old.json", null)).toEqual(database);
  });

  test.each([
    ["GBK", "欢迎"],
    ["euc-kr", "서버에 오신 것을 환영합니다 정답 우승자 보상"],
    ["windows-1254", "Hoş geldin"],
  ])("too little of %s is refused without a guess", (codePage, words) => {
    expect(() => decodeScript(encoded(`Print "${words}"`, codePage))).toThrow(/cannot be sure which code page/);
  });
});

const action = (line) => ({ "a.yml": `id: 1\nname: A\nactions:\n  - '${line}'` });

test.each([
  ["if 1 ＞ 2\nend", "full-width", ">"],
  ["wait ５s", "full-width", "5"],
  [action("if {Player.Health} ＞ 5 then Log yes"), "full-width", ">"],
  [action("Log ｛Player.Nickname｝"), "full-width", "{"],
  [action("if {Player.Health} > 0,5 then Log yes"), "comma-in-number", "0.5"],
  [{ "a.yml": 'win: >\n  message： "你好";' }, "full-width", ":"],
  [{ "a.yml": "win: >\n  message: hi；\n  chat: hi;" }, "full-width", ";"],
  [{ "a.yml": "win: 'sound: UI_TOAST_IN, 0,5;'" }, "comma-in-number", "0.5"],
])("%j is named", (files, code, fix) => expect(diagnose(files)).toContainEqual(expect.objectContaining({ code, fix })));

test.each([
  ['Print "你好：世界，！"'],
  [action("Log 你好：世界，再见；（完）")],
  [{ "a.yml": "win: 'message: 你好：世界，再见；好;'" }],
])("the signs of a message are left alone in %j", (files) => expect(diagnose(files)).toEqual([]));

test.each(["a: 1\nspeed：2", "a:\n  speed：2", "speed：2\nb: 1"])("the full-width colon of %j is named", (yaml) => {
  expect(() => readYaml(yaml)).toThrow(/full-width/);
});

test("a decimal comma in a config is named", () => {
  const data = openDataFolder(project({ "Custom Configs/c.yml": "speed: 1,5" }).path("."));
  const game = stage({}, { data }).run("$speed = Config.GetOption {Config.Read c} speed");
  expect(game.texts("warning")).toEqual([expect.stringContaining("Write 1.5")]);
});

test("whole numbers are exact up to 2⁵³, in print and in a database", () => {
  expect(printed("$a = 4503599627370 * 1000 + 496\nPrint ($a * 2)\nPrint ($a * 2 - 1)")).toEqual([
    "9007199254740992",
    "9007199254740991",
  ]);
  expect(printed("DB.Create b\nDB.Add b k (100000000 * 10000000)\n$g = DB.Get b k\nPrint ($g + 1)")).toEqual([
    "1000000000000001",
  ]);
});

test("a Discord thread's id must be a number", () => {
  const [error] = stage().attempt(
    'Discord.SendMessage "https://discord.com/api/webhooks/1/x" {Discord.CreateMessage "hi"} general',
  );
  expect(error).toContain("thread's id is a number");
});

test("HTTP honours charset and a UTF-8 Location, and refuses a password", async () => {
  const server = createServer(({ url }, response) => {
    if (url === "/") response.writeHead(302, { location: Buffer.from("/é").toString("latin1") }).end();
    else
      response
        .writeHead(200, { "content-type": "text/plain; charset=windows-1251" })
        .end(encoded(`Да ${url}`, "windows-1251"));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const host = `127.0.0.1:${server.address().port}`;
  const get = (url) => allowNetwork([host]).send({ method: "GET", url });
  try {
    expect((await get(`http://${host}/`)).body).toBe("Да /%C3%A9");
    await expect(get(`http://ada:secret@${host}/`)).rejects.toThrow(/user:password@, which serc refuses/);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test.each([
  ["```yaml\nid: 1\nname: A\n```", "Remove the lines with ```"],
  ["- name: A\n\tsummary: B", "Indent with spaces, not tabs."],
])("YAML that is saved as %j gets a hint that names the cause", (text, hint) => {
  expect(() => readYaml(text)).toThrow(expect.objectContaining({ hint: expect.stringContaining(hint) }));
});
