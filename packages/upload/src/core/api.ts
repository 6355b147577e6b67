/** Whatever the caller of `addFiles` needs its server to know, such as a folder. It is persisted, so keep it to JSON. */
export type UploadMeta = Readonly<Record<string, unknown>>;

/** The server's answer to "may I upload this, and how?". Each strategy reads further fields of its own. */
export interface Intent {
  strategy: string;
  fileId: string;
  uploadId?: string;
}

export interface UploadResult {
  fileId: string;
  key?: string;
}

export interface Part {
  /** From 1. */
  partNumber: number;
  etag: string;
  size?: number;
}

export interface IntentRequest<Meta = UploadMeta> {
  purpose: string;
  contentType: string;
  size: number;
  filename: string;
  meta: Meta;
}

type UploadRef = Pick<Intent, 'fileId' | 'uploadId'>;

/**
 * Your server. A thrown error's `status` (or `response.status`) decides whether the call is tried again,
 * so `complete` and `completeMultipart` must be harmless when repeated.
 */
export interface UploadApi<Meta = UploadMeta, Result = UploadResult> {
  createIntent(request: IntentRequest<Meta>): Promise<Intent | (Intent & Record<string, unknown>)>;
  complete(upload: { fileId: string }): Promise<Result>;
  /** Discards an unfinished upload, of any strategy. */
  abort?(upload: UploadRef): Promise<unknown>;
  /** Called for every attempt at a part, so a URL is never stale. */
  signPart?(
    part: UploadRef & { partNumber: number },
  ): Promise<{ url: string; headers?: Record<string, string> }>;
  /** The parts that the server holds. On resuming, these are trusted over the client's own record. */
  listParts?(upload: UploadRef): Promise<readonly Part[]>;
  completeMultipart?(upload: UploadRef & { parts: Part[] }): Promise<unknown>;
}
