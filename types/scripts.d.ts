// Add "serc/scripts" to `types` in tsconfig.json, and TypeScript knows what importing a script gives.
declare module "*.ser" {
  const script: import("serc/core").CompiledModule;
  export default script;
}
