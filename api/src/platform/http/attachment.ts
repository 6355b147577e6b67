import type { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** A `Content-Disposition` that carries any name: exactly for modern clients, and as safe ASCII for the rest. */
export function disposition(type: 'attachment' | 'inline', name: string): string {
  const ascii = name.replace(/[^\w .()+,=@-]/g, '_');
  const exact = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${type}; filename="${ascii}"; filename*=UTF-8''${exact}`;
}

export function attachment(stream: Readable, name: string, type: string): StreamableFile {
  return new StreamableFile(stream, { type, disposition: disposition('attachment', name) });
}
