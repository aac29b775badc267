import { defineMethod, type Declarations, type Method } from "../../../runtime/declare/index.js";
import { jsonObject } from "../../../runtime/library/json/index.js";
import { compactJson } from "../../../runtime/library/json/write.js";
import * as arg from "../arg.js";
import { getJson, send } from "./requests.js";

const address = arg.text("address");

function upload(name: string, method: "POST" | "PATCH"): Method {
  return defineMethod({
    name,
    summary: `Sends a JSON object in a ${method} request, and waits for the reply. A status outside 200 to 299 is an error.`,
    params: [address, jsonObject],
    needs: ["request"],
    waits: true,
    run: (env, url, json) => send(env, { service: "http", method, url, body: compactJson(json) }, { read() {} }),
  });
}

export const http: Declarations = {
  group: "HTTP",
  renamed: { HTTPGet: "HTTP.Get", HTTPPost: "HTTP.Post", HTTPPatch: "HTTP.Patch" },
  methods: [
    defineMethod({
      name: "HTTP.Get",
      summary: "Sends a GET request, waits for the reply, and returns the JSON object in it.",
      params: [address],
      returns: "ref:JObject",
      needs: ["request"],
      waits: true,
      run: (env, url) => getJson(env, url, (json) => json),
    }),
    upload("HTTP.Post", "POST"),
    upload("HTTP.Patch", "PATCH"),
  ],
};
