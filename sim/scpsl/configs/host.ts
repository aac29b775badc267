import type { ConfigHost } from "../../../games/scpsl/configs/host.js";
import type { CustomConfig } from "../../../games/scpsl/configs/model.js";
import { LIMITS } from "../../../runtime/limits.js";
import { pathIn, withFile } from "../../data-folder.js";
import type { World } from "../../world/world.js";

export class Configs {
  /** Scripts read a config on every use. It is only parsed again when its text has changed. */
  private readonly parsed = new Map<string, { text: string; config: CustomConfig }>();

  constructor(private readonly world: World) {}

  read(name: string): CustomConfig | null {
    return this.readFile(name, ".yml") ?? this.readFile(name, ".yaml");
  }

  private readFile(name: string, extension: string): CustomConfig | null {
    const path = pathIn("Custom Configs", name, extension);
    const { data } = this.world.options;
    const text = withFile("read", path, () => data?.read(path, LIMITS.scriptBytes));
    if (!data || text === undefined) return null;
    const known = this.parsed.get(path);
    if (known?.text === text) return known.config;
    const root = withFile("read", path, () => data.parseYaml(text, { asText: true }));
    const config: CustomConfig = { kind: "CustomConfig", name, options: root instanceof Map ? root : new Map() };
    this.parsed.set(path, { text, config });
    return config;
  }
}

export function configHost(world: World): ConfigHost {
  const configs = world.part(Configs);

  return { readConfig: (name) => configs.read(name) };
}
