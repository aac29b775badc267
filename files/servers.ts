/** The plugins that servers run today, upstream's newest source, or no real server at all. */
export const SERVERS = ["released", "next", "none"] as const;
export type ServerName = (typeof SERVERS)[number];
