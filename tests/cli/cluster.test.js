import { cube, schematicText, xyz } from "../cluster/support.js";
import { project } from "../support/cli.js";

describe("serc cluster", () => {
  const name = "<img src=x onerror=alert(1)>";
  const folder = project({
    [`${name}.json`]: schematicText([
      cube(7, [0, 2, 0], { Name: "</script><b>" }),
      cube(8, [0, 0, 0]),
      cube(9, [1e30, 0, 0]),
    ]),
    "wide.yml": "spawn_distance: 1e30\nmax_distance_for_primitive_cluster: 0",
    "bad.yml": "debug: false\nspawn_distanse: 5",
  });

  test("gives the documented JSON", () => {
    expect(folder.json("cluster", `${name}.json`)).toEqual({
      primitives: 3,
      nonClustered: 0,
      clusters: [
        { id: 1, center: xyz(0, 1, 0), members: [8, 7] },
        { id: 2, center: xyz(1e30, 0, 0), members: [9] },
      ],
    });
  });

  test("names the worst place, whatever the distances", () => {
    expect(folder.serc("cluster", `${name}.json`).stdout).toMatch(/has 2 primitives loaded[^]*0\.03 seconds/);
    expect(folder.serc("cluster", `${name}.json`, "--config", "wide.yml").stdout).toMatch(/Clusters +3/);
    expect(folder.serc("cluster", `${name}.json`, "--config", "bad.yml").stderr).toMatch(/bad\.yml:2.*spawn_distance/);
  });

  test("keeps names as text in a report that needs no other file", () => {
    folder.serc("cluster", `${name}.json`, "--report", "plan.html");
    expect(folder.read("plan.html")).toContain("onerror");
    expect(folder.read("plan.html")).not.toMatch(/<img|<b>|https?:/);
  });
});
