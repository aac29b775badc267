/** The disk, the network and other plugins. */
export interface OutsideHost {
  hasDatabase(name: string): boolean;
}
