#!/usr/bin/env node
import * as modules from "node:module";

// From version 22.8, Node can keep the compiled form of what is loaded after this.
(modules as { enableCompileCache?(): void }).enableCompileCache?.();
void import("./cli.js" as string);
