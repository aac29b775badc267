export interface Round {
  readonly kind: "Round";
  readonly phase: "lobby" | "inProgress" | "ended";
  /** Milliseconds since it started; 0 in the lobby. */
  readonly duration: number;
  readonly isLocked: boolean;
  readonly isLobbyLocked: boolean;
}

export interface Server {
  readonly kind: "Server";
  readonly name: string;
  readonly ip: string;
  readonly port: number;
  readonly maxPlayers: number;
  readonly isVerified: boolean;
  readonly friendlyFire: boolean;
}
