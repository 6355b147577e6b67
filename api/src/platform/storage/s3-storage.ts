import { Readable } from 'node:stream';
import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListParts,
  UploadPartCommand,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { Meter } from './measure.js';
import { statusOf, type Bucket } from './s3-bucket.js';
import {
  partCount,
  partLength,
  Storage,
  type ByteRange,
  type Bytes,
  type Digest,
  type Part,
  type PartedObject,
} from './storage.js';
import { storageProblem } from './storage.messages.js';

const URL_SECONDS = 60 * 60;
const NOT_OFFERED = [405, 501];

export class S3Storage extends Storage {
  readonly uploadOrigin?: string;

  /** `streamPartSize` must let the largest file fit in S3's 10,000 parts. */
  constructor(
    private readonly bucket: Bucket,
    private readonly streamPartSize: number,
  ) {
    super();
    this.uploadOrigin = bucket.direct?.origin;
  }

  async put(key: string, bytes: Bytes): Promise<void> {
    const params = { ...this.at(key), Body: Readable.from(bytes, { objectMode: false }) };
    const upload = new Upload({
      client: this.bucket.client,
      params,
      partSize: this.streamPartSize,
      queueSize: 2,
    });
    await upload.done();
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    return (await this.bucket.client.send(new GetObjectCommand({ ...this.at(key), Range }))).Body as Readable;
  }

  async remove(key: string): Promise<void> {
    await this.bucket.client.send(new DeleteObjectCommand(this.at(key)));
  }

  async beginParts(key: string): Promise<string> {
    return (await this.bucket.client.send(new CreateMultipartUploadCommand(this.at(key)))).UploadId as string;
  }

  async partUrl(object: PartedObject, partNumber: number): Promise<string | undefined> {
    // The length is signed, so the URL cannot be used to store more than was declared.
    const options = { expiresIn: URL_SECONDS, signableHeaders: new Set(['content-length']) };
    return (
      this.bucket.direct &&
      getSignedUrl(this.bucket.direct.client, this.partCommand(object, partNumber), options)
    );
  }

  async putPart(object: PartedObject, partNumber: number, bytes: Bytes): Promise<string> {
    const body = Readable.from(bytes, { objectMode: false });
    const failed = new AbortController();
    body.once('error', (error) => failed.abort(error));
    try {
      const command = this.partCommand(object, partNumber, body);
      return (await this.bucket.client.send(command, { abortSignal: failed.signal })).ETag as string;
    } catch (error) {
      throw failed.signal.reason ?? (statusOf(error) === 404 ? storageProblem('UPLOAD_CLOSED') : error);
    }
  }

  async listParts({ key, partsId }: PartedObject): Promise<Part[] | undefined> {
    const parts: Part[] = [];
    try {
      for await (const page of paginateListParts(
        { client: this.bucket.client },
        { ...this.at(key), UploadId: partsId },
      )) {
        for (const { PartNumber = 0, ETag = '', Size } of page.Parts ?? [])
          parts.push({ partNumber: PartNumber, etag: ETag, size: Size });
      }
    } catch (error) {
      if (NOT_OFFERED.includes(statusOf(error))) return undefined;
      if (statusOf(error) !== 404) throw error;
    }
    return parts;
  }

  async joinParts(object: PartedObject, reported: Part[]): Promise<Digest> {
    if (!(await this.exists(object.key))) {
      const parts = (await this.listParts(object)) ?? reported;
      const whole = ({ partNumber, size }: Part, index: number): boolean =>
        partNumber === index + 1 && (size === undefined || size === partLength(object, partNumber));
      if (parts.length !== partCount(object) || !parts.every(whole))
        throw storageProblem('UPLOAD_INCOMPLETE');
      const MultipartUpload = {
        Parts: parts.map(({ partNumber, etag }) => ({ PartNumber: partNumber, ETag: etag })),
      };
      await this.bucket.client.send(
        new CompleteMultipartUploadCommand({
          ...this.at(object.key),
          UploadId: object.partsId,
          MultipartUpload,
        }),
      );
    }
    // The parts went round the app, so it reads them back to know what was stored.
    const meter = new Meter();
    for await (const chunk of await this.read(object.key)) meter.add(chunk as Buffer);
    return meter.digest();
  }

  async dropParts(key: string, partsId: string): Promise<void> {
    try {
      await this.bucket.client.send(new AbortMultipartUploadCommand({ ...this.at(key), UploadId: partsId }));
    } catch (error) {
      if (![404, ...NOT_OFFERED].includes(statusOf(error))) throw error;
    }
  }

  private at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket.name, Key: `files/${key}` };
  }

  private partCommand(object: PartedObject, PartNumber: number, Body?: Readable): UploadPartCommand {
    const ContentLength = partLength(object, PartNumber);
    return new UploadPartCommand({
      ...this.at(object.key),
      UploadId: object.partsId,
      PartNumber,
      ContentLength,
      Body,
    });
  }

  private async exists(key: string): Promise<boolean> {
    try {
      await this.bucket.client.send(new HeadObjectCommand(this.at(key)));
      return true;
    } catch (error) {
      if (statusOf(error) === 404) return false;
      throw error;
    }
  }
}
