import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { Busboy } from '@fastify/busboy';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { invalidInput, platformProblem } from '../errors/platform.messages.js';
import type { Bytes } from '../storage/storage.js';

export interface FormFile {
  name: string;
  bytes: Bytes;
}

/** Leaves the request's body unread, for the handler to stream. Other routes take only JSON. */
export const StreamsBody = (): MethodDecorator => RouteConfig({ streamsBody: true });

export function passStreamedBodies(server: FastifyInstance): void {
  server.addContentTypeParser('*', (request, _payload, done) => {
    const wanted = 'streamsBody' in request.routeOptions.config || request.headers['content-length'] === '0';
    done(wanted || request.is404 ? null : platformProblem('UNSUPPORTED_MEDIA_TYPE'));
  });
}

/** A reader that stops early leaves the connection open, so the caller still hears why. */
export async function* bodyBytes(request: IncomingMessage): Bytes {
  try {
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw platformProblem('UPLOAD_INTERRUPTED');
  } finally {
    request.resume();
  }
}

/** The form's field `file`, as it arrives. Its bytes end in an error unless the whole form did. */
export async function formFile(request: IncomingMessage): Promise<FormFile> {
  const form = parserFor(request);
  const ended = new Promise<void>((resolve, reject) => {
    const broken = (): void => reject(platformProblem('UPLOAD_INTERRUPTED'));
    form.on('finish', resolve).on('error', broken);
    form.on('file', (_field, file) => file.on('error', broken));
    form.on('filesLimit', () => reject(invalidInput([{ path: 'file', message: 'Send one file at a time' }])));
    // Ignoring it would put a file that is meant for a restricted folder at the top, for everyone to see.
    form.on('field', (field) => {
      if (field === 'parentId')
        reject(invalidInput([{ path: field, message: 'Send it in the query, as ?parentId=' }]));
    });
    if (request.destroyed) broken();
    request.once('close', () => request.readableEnded || broken());
  });
  const found = new Promise<FormFile>((resolve) =>
    form.on('file', (field, file, name = '') => {
      if (field !== 'file') return void file.resume();
      ended.catch((error: Error) => file.destroy(error));
      resolve({
        name: unescapeName(name),
        bytes: readWhole(file, ended, () => request.unpipe(form).resume()),
      });
    }),
  );
  request.pipe(form);
  return (await Promise.race([found, ended])) ?? noFile();
}

function parserFor({ headers }: IncomingMessage): ReturnType<typeof Busboy> {
  const type = headers['content-type'] ?? '';
  if (!/^multipart\/form-data/i.test(type)) throw platformProblem('UNSUPPORTED_MEDIA_TYPE');
  try {
    const limits = { files: 1, fields: 20, fieldSize: 10_000 };
    return new Busboy({ headers: { 'content-type': type }, limits, preservePath: true, fileHwm: 2 ** 20 });
  } catch {
    return noFile();
  }
}

async function* readWhole(file: Readable, ended: Promise<void>, release: () => void): Bytes {
  try {
    yield* file;
    await ended;
  } catch {
    await ended;
    throw platformProblem('UPLOAD_INTERRUPTED');
  } finally {
    release();
  }
}

/** Browsers and curl escape these three in a file's name, and nothing else. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0D|0A)/g, (escape) => decodeURIComponent(escape));
}

function noFile(): never {
  throw invalidInput([{ path: 'file', message: 'Send a form with a file in this field' }]);
}
