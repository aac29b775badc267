export type { ClientPrimitive } from "./client-primitive.js";
export { clusterPoints, type Clusters } from "./cluster.js";
export { ClusterConfigError, DEFAULT_CLUSTER_CONFIG, type ClusterConfig } from "./config.js";
export type { Collider, PrimitiveEngine } from "./engine.js";
export { optimisePrimitives, optimiseSchematic, type OptimisedSchematic } from "./optimise.js";
export { COLLIDABLE, PrimitiveList, VISIBLE, type Primitive, type Transform } from "./primitives.js";
export { readSchematic, SchematicError, type Block, type Schematic } from "./schematic.js";
export type { StreamedSchematic } from "./streamed-schematic.js";
