import {
  ErrorCodes,
  Message,
  type ConnectionOptions,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver";

/** The protocol has a server refuse requests before `initialize` and after `shutdown`, and drop notifications then. */
export function lifecycleGuard(writer: MessageWriter): ConnectionOptions {
  let state: "new" | "running" | "shutDown" = "new";

  function refusal(method: string): ResponseMessage["error"] {
    if (state === "shutDown") return { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." };
    if (state === "new" && method !== "initialize")
      return { code: ErrorCodes.ServerNotInitialized, message: "The server has not been initialized." };
    if (state === "running" && method === "initialize")
      return { code: ErrorCodes.InvalidRequest, message: "The server has been initialized already." };
    return undefined;
  }

  return {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && state !== "running" && message.method !== "exit") return undefined;
        if (!Message.isRequest(message)) return next(message);
        const error = refusal(message.method);
        if (error) return writer.write({ jsonrpc: "2.0", id: message.id, error } as ResponseMessage);
        state = message.method === "shutdown" ? "shutDown" : "running";
        return next(message);
      },
    },
  };
}
