// Checks a ProjectMER map with the simulator's own reader, one object at a time, so that each mistake has its line.
import { closest } from "../../compiler/diagnostics/diagnostic.js";
import { badValue, unknownKey } from "../../compiler/diagnostics/files.js";
import { badYaml } from "../../compiler/diagnostics/syntax.js";
import { meant } from "../../compiler/hints/search.js";
import { readYaml, toTexts, YamlError, type YamlEntry, type YamlNode } from "../../files/yaml.js";
import { messageOf } from "../../runtime/errors.js";
import { nearest } from "../../runtime/nearest.js";
import { keysOfSection, readMap, SECTION_NAMES } from "../../sim/scpsl/mer/map-format.js";
import type { Yaml } from "../../sim/scpsl/mer/yaml.js";
import type { CheckedDocument, Surroundings } from "./check.js";

/** Plugin versions differ in their keys, so only a near miss is reported. */
const NEAR_MISS = 2;

export function checkMap(document: CheckedDocument, around: Surroundings): void {
  const { source, reporter } = document;
  const root = readYaml(source.text);
  if (root.kind !== "map") {
    if (root.kind === "scalar" && root.value === null) return;
    throw new YamlError("This is not a ProjectMER map: it has no keys such as 'primitives' or 'schematics'.", root);
  }
  const objectKeys = SECTION_NAMES.flatMap(keysOfSection);
  for (const section of root.entries) {
    const { key } = section;
    const near = nearest(key.text, SECTION_NAMES, NEAR_MISS);
    if (SECTION_NAMES.includes(key.text)) checkSection(section, document, around);
    else if (objectKeys.includes(key.text))
      reporter.report(unknownKey, key, key.text, "a map", { hint: "Indent it below its object." });
    else if (near) reporter.report(unknownKey, key, key.text, "a map", closest(near));
  }
}

function checkSection(
  { key: section, value: contents }: YamlEntry,
  document: CheckedDocument,
  around: Surroundings,
): void {
  const { reporter } = document;
  const keys = keysOfSection(section.text);

  function checkObject(object: YamlNode, place: YamlNode, alone: Yaml): void {
    const entries = object.kind === "map" ? object.entries : [];
    try {
      readMap("", new Map([[section.text, alone]]), []);
    } catch (error) {
      const problem = messageOf(error).replace("entry 1 in", "this entry in");
      const faulty = entries.find(({ key }) => problem.startsWith(`The '${key.text}'`));
      reporter.report(badYaml, faulty?.value ?? place, problem);
    }
    for (const { key, value } of entries) {
      const near = keys.includes(key.text) ? undefined : nearest(key.text, keys, key.text.length > 5 ? NEAR_MISS : 1);
      if (near) reporter.report(unknownKey, key, key.text, `'${section.text}'`, closest(near));
      if (key.text === "schematic_name" && value.kind === "scalar") checkSchematicName(value, document, around);
    }
  }

  if (contents.kind === "list") contents.items.forEach((item) => checkObject(item, item, [toTexts(item) as Yaml]));
  else if (contents.kind === "scalar") checkObject(contents, contents, toTexts(contents) as Yaml);
  else {
    for (const { key, value } of contents.entries) {
      if (keys.includes(key.text) && value.kind === "scalar")
        reporter.report(
          badYaml,
          key,
          `'${key.text}' stands where an object's id belongs.`,
          "Indent it below its object.",
        );
      else checkObject(value, key, new Map([[key.text, toTexts(value) as Yaml]]));
    }
  }
}

function checkSchematicName(
  name: YamlNode & { text: string },
  { source, reporter }: CheckedDocument,
  around: Surroundings,
): void {
  const names = around.list(around.resolve(source.path, "../Schematics")).map((each) => each.replace(/\.json$/, ""));
  if (names.includes(name.text)) return;
  const { hint, fix } = closest(
    meant(name.text, names),
    `Put it beside Maps, as Schematics/${name.text}/${name.text}.json.`,
  );
  reporter.report(badValue, name, `There is no schematic called '${name.text}', so nothing appears.`, hint, fix);
}
