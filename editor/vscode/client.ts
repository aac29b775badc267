// The language server runs inside the extension, so the desktop and the web have the same code.
import { BaseLanguageClient, type MessageTransports } from "vscode-languageclient/browser";
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { lifecycleGuard } from "../server/lifecycle.js";
import { serve } from "../server/server.js";
import type { Mirror } from "./mirror.js";

export class SercClient extends BaseLanguageClient {
  constructor(private readonly mirror: Mirror) {
    super("serc", "serc", { documentSelector: [{ language: "ser" }, { language: "yaml" }] });
  }

  protected async createMessageTransports(): Promise<MessageTransports> {
    const { mirror } = this;
    const { port1: clientEnd, port2: serverEnd } = new MessageChannel();
    const writer = new BrowserMessageWriter(serverEnd);
    serve(createConnection(new BrowserMessageReader(serverEnd), writer, lifecycleGuard(writer)), {
      disk: mirror.disk,
      methods: [],
      pathOf: (uri) => mirror.pathOf(uri),
      uriOf: (path) => mirror.uriOf(path).toString(),
      watch: (_, onChange) => void mirror.onChange(onChange),
    });
    return { reader: new BrowserMessageReader(clientEnd), writer: new BrowserMessageWriter(clientEnd) };
  }
}
