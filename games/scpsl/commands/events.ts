import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const commandEvents: readonly GameEvent[] = group("Server", [
  notice("CommandExecuted", "sender?:ref:CommandSender commandType:enum:CommandType command:ref:ICommand arguments:list:text executedSuccessfully=:bool response=:text commandName:text", "A command from a console or Remote Admin ran."),
  cancellable("CommandExecuting", "sender=:ref:CommandSender commandType:enum:CommandType commandFound:bool command=:ref:ICommand arguments=:list:text commandName:text", "A command from a console or Remote Admin is about to run."),
]);
