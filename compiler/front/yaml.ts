import { readYaml, YamlError } from "../../files/yaml.js";
import { standardLibrary } from "../../games/library.js";
import { itemFormat } from "../../games/scpsl/uci/item-format.js";
import { badYaml } from "../diagnostics/syntax.js";
import { looksLikeChatGames, lowerChatGames } from "./chatgames/lower.js";
import type { YamlFrontEnd } from "./front-end.js";
import { isUci, lowerUci } from "./uci/lower.js";

const lower: YamlFrontEnd["lower"] = (lowering, language, isOptional) => {
  const { source, reporter, library } = lowering;
  try {
    const root = readYaml(source.text);
    if (language === "uci" || (language === undefined && isUci(root))) return lowerUci(root, itemFormat, lowering);
    return lowerChatGames(root, lowering, language === "chatgames");
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    // Another program's broken file is no concern of ours.
    const isOurs =
      /^(actions|arguments|custom_?item_?type)\s*[:：]/im.test(source.text) || looksLikeChatGames(source.text, library);
    if (isOurs || !isOptional || language) reporter.report(badYaml, error.span, error.message, error.hint);
    return undefined;
  }
};

export const yamlFrontEnd: YamlFrontEnd = { library: standardLibrary, lower };
