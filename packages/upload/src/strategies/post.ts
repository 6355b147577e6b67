import type { Intent } from '../core/api.js';
import { UploadError } from '../core/errors.js';
import type { Strategy } from '../core/strategy.js';
import { assertAccepted } from './refusal.js';

export interface PostIntent extends Intent {
  strategy: 'post';
  url: string;
  /** Sent before the file, as S3's presigned POST requires. */
  fields?: Record<string, string>;
  headers?: Record<string, string>;
}

/** Sends the whole file as one form, in the field `file`. */
export function PostStrategy(): Strategy<PostIntent> {
  return {
    id: 'post',
    resumable: false,
    async start({ file, intent: { url, fields = {}, headers }, transport, signal, reportProgress }) {
      if (!url) throw new UploadError('protocol', 'A "post" intent needs a url.');
      const body = new FormData();
      for (const [name, value] of Object.entries(fields)) body.append(name, value);
      body.append('file', file, file.name);
      const onProgress = (fraction: number): void => reportProgress(Math.round(fraction * file.size));
      reportProgress(0);
      assertAccepted(await transport({ method: 'POST', url, headers, body, signal, onProgress }));
    },
  };
}
