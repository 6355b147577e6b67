import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, json } from 'node:stream/consumers';

export const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

interface Upload {
  filename: string;
  meta: unknown;
  parts: Map<number, Buffer>;
  bytes?: Buffer;
}

/** Returns true when it has dealt with the request. Part 0 is a whole form. */
export type Fault = (part: number, request: IncomingMessage, response: ServerResponse) => unknown;

/** An upload backend on loopback, with a hook for making transfers fail. */
export class TestServer {
  url = '';
  page = '';
  fault?: Fault;
  readonly uploads = new Map<string, Upload>();
  readonly files: { filename: string; meta: unknown; hash: string }[] = [];
  /** The number of each part that arrived whole, in order. */
  readonly received: number[] = [];
  private readonly server = createServer((request, response) => {
    this.route(request, response).catch(() => response.destroy());
  });

  constructor(private readonly partSize: number) {}

  async listen(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async route(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const [, kind, name = '', part = '0'] = request.url!.split('/');
    if (kind === 'api') {
      const answer = this.call(name, await json(request));
      return response.writeHead(answer === undefined ? 404 : 200).end(JSON.stringify(answer));
    }
    if (kind !== 'bytes')
      return response.setHeader('content-type', 'text/html; charset=utf-8').end(this.page);
    if (await this.fault?.(Number(part), request, response)) return;

    const body = await buffer(request);
    const upload = this.uploads.get(name);
    if (!upload) return response.writeHead(404).end();
    if (request.method === 'PUT') upload.parts.set(Number(part), body);
    else {
      const form = await new Response(body, {
        headers: { 'content-type': request.headers['content-type']! },
      }).formData();
      upload.bytes = Buffer.from(await (form.get('file') as File).arrayBuffer());
    }
    this.received.push(Number(part));
    return response.setHeader('etag', `"${sha256(body)}"`).end();
  }

  private call(method: string, input: any): unknown {
    if (method === 'createIntent') {
      const fileId = randomUUID();
      this.uploads.set(fileId, { filename: input.filename, meta: input.meta, parts: new Map() });
      return input.size > this.partSize
        ? { strategy: 'multipart', fileId, partSize: this.partSize }
        : { strategy: 'post', fileId, url: `${this.url}/bytes/${fileId}` };
    }
    const { fileId } = input;
    const upload = this.uploads.get(fileId);
    if (!upload) return undefined;
    const parts = [...upload.parts].map(([partNumber, bytes]) => ({
      partNumber,
      etag: `"${sha256(bytes)}"`,
      size: bytes.length,
    }));
    switch (method) {
      case 'signPart':
        return { url: `${this.url}/bytes/${fileId}/${input.partNumber}` };
      case 'listParts':
        return parts;
      case 'completeMultipart':
        upload.bytes ??= Buffer.concat(
          input.parts.map(({ etag }: any) =>
            upload.parts.get(parts.find((part) => part.etag === etag)!.partNumber),
          ),
        );
        upload.parts.clear();
        return {};
      case 'complete':
        this.files.push({ filename: upload.filename, meta: upload.meta, hash: sha256(upload.bytes!) });
        this.uploads.delete(fileId);
        return { fileId, key: upload.filename };
      default:
        return this.uploads.delete(fileId);
    }
  }
}
