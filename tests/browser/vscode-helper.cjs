// An extension for the test alone. It gives VS Code a folder in memory, and does what the test asks for.
const vscode = require("vscode");

exports.activate = async ({ extensionUri }) => {
  const at = (path) => `http://${extensionUri.authority}/${path}`;
  const files = new Map(Object.entries(await (await fetch(at("files"))).json()));
  const changes = new vscode.EventEmitter();
  const uriOf = (name) => vscode.Uri.parse(`memory:/server/${name}`);
  const nameOf = ({ path }) => path.replace("/server/", "");

  function refuse() {
    throw vscode.FileSystemError.NoPermissions();
  }

  const provider = {
    onDidChangeFile: changes.event,
    ...Object.fromEntries(["createDirectory", "delete", "rename"].map((name) => [name, refuse])),
    watch: () => ({ dispose() {} }),
    stat(uri) {
      if (uri.path !== "/server" && !files.has(nameOf(uri))) throw vscode.FileSystemError.FileNotFound(uri);
      return {
        type: uri.path === "/server" ? vscode.FileType.Directory : vscode.FileType.File,
        ctime: 0,
        mtime: 1,
        size: 1,
      };
    },
    readDirectory: () => [...files.keys()].map((name) => [name, vscode.FileType.File]),
    readFile: (uri) => provider.stat(uri) && new TextEncoder().encode(files.get(nameOf(uri))),
    writeFile(uri, bytes) {
      files.set(nameOf(uri), new TextDecoder().decode(bytes));
      changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
    },
  };
  vscode.workspace.registerFileSystemProvider("memory", provider, { isCaseSensitive: true });

  const { executeCommand } = vscode.commands;
  const place = (line, character) => new vscode.Position(line, character);
  const deeds = {
    command: (name) => void executeCommand(name),
    open: async (name) => (await vscode.window.showTextDocument(uriOf(name))).document.languageId,
    write: (name, text) => provider.writeFile(uriOf(name), new TextEncoder().encode(text)),
    problems: (name) => vscode.languages.getDiagnostics(uriOf(name)).map(({ code }) => code),
    complete: async (name, ...where) =>
      (await executeCommand("vscode.executeCompletionItemProvider", uriOf(name), place(...where))).items.map(
        ({ label }) => label.label ?? label,
      ),
    rename: async (name, line, character, to) =>
      (await executeCommand("vscode.executeDocumentRenameProvider", uriOf(name), place(line, character), to))
        .entries()
        .map(([uri]) => nameOf(uri)),
  };

  async function serve() {
    for (;;) {
      const [deed, ...args] = await (await fetch(at("next"))).json();
      const result = await Promise.resolve(deeds[deed](...args)).catch(String);
      await fetch(at("done"), { method: "POST", body: JSON.stringify(result ?? null) });
    }
  }
  serve();
};
