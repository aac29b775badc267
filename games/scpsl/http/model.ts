export interface HttpRequest {
  /** Which family of methods sent it. */
  readonly service: "http" | "discord";
  readonly method: "GET" | "POST" | "PATCH" | "DELETE";
  /** An http or https address. It may hold a secret, so keep it out of messages. */
  readonly url: string;
  /** JSON text. */
  readonly body?: string;
}

export interface HttpReply {
  readonly status: number;
  readonly body: string;
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string>>;
}

export interface IPInfo {
  readonly kind: "IPInfo";
  readonly isVPN: boolean;
  readonly isHosting: boolean;
  readonly provider: string;
  readonly country: string;
  readonly type: string;
  readonly riskScore: number;
  readonly confidence: number;
  readonly firstSeen: string;
  readonly lastSeen: string;
}

export interface HttpEntities {
  IPInfo: IPInfo;
}
