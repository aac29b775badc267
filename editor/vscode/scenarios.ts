// Scenarios in the Test Explorer.
import * as vscode from "vscode";
import { isScenario } from "../../files/names.js";
import { messageOf } from "../../runtime/errors.js";
import type { Failure, FileCoverage } from "../../sim/scenario/run.js";
import { playStored } from "../service/play-stored.js";
import type { Mirror } from "./mirror.js";

export function showScenarios(mirror: Mirror): vscode.Disposable {
  const controller = vscode.tests.createTestController("serc", "Scenarios");
  const details = new WeakMap<vscode.FileCoverage, vscode.StatementCoverage[]>();

  function list(): void {
    const items = [...mirror.disk.files.keys()]
      .filter(isScenario)
      .sort()
      .map((path) => {
        const uri = mirror.uriOf(path);
        const item =
          controller.items.get(path) ?? controller.createTestItem(path, vscode.workspace.asRelativePath(uri), uri);
        item.range = new vscode.Range(0, 0, 0, 0);
        return item;
      });
    controller.items.replace(items);
  }

  function messageFor({ file, line, message, details: lines }: Failure): vscode.TestMessage {
    const shown = new vscode.TestMessage([message, ...lines].join("\n"));
    shown.location = new vscode.Location(mirror.uriOf(file), new vscode.Position(line - 1, 0));
    return shown;
  }

  function addCoverage(run: vscode.TestRun, covered: readonly FileCoverage[]): void {
    for (const [path, { lines }] of new Map(covered.map((file) => [file.path, file]))) {
      const hasRun = (line: number): boolean => covered.some((file) => file.path === path && file.ran.has(line));
      const statements = lines.map(
        (line) => new vscode.StatementCoverage(hasRun(line), new vscode.Position(line - 1, 0)),
      );
      const coverage = vscode.FileCoverage.fromDetails(mirror.uriOf(path), statements);
      details.set(coverage, statements);
      run.addCoverage(coverage);
    }
  }

  async function play(request: vscode.TestRunRequest, cancel: vscode.CancellationToken): Promise<void> {
    const run = controller.createTestRun(request);
    const coverage = request.profile?.kind === vscode.TestRunProfileKind.Coverage;
    const covered: FileCoverage[] = [];
    for (const item of request.include ?? Array.from(controller.items, ([, each]) => each)) {
      if (cancel.isCancellationRequested || request.exclude?.includes(item)) continue;
      run.started(item);
      try {
        const result = await playStored(mirror.asEdited(), item.id, { coverage });
        covered.push(...result.coverage);
        if (result.failures.length === 0) run.passed(item);
        else run.failed(item, result.failures.map(messageFor));
      } catch (error) {
        run.errored(item, new vscode.TestMessage(messageOf(error)));
      }
    }
    addCoverage(run, covered);
    run.end();
  }

  controller.createRunProfile("Play", vscode.TestRunProfileKind.Run, play, true);
  const profile = controller.createRunProfile("Play with coverage", vscode.TestRunProfileKind.Coverage, play, true);
  profile.loadDetailedCoverage = async (_, coverage) => details.get(coverage) ?? [];
  list();
  return vscode.Disposable.from(controller, mirror.onChange(list));
}
