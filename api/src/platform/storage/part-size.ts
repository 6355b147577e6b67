const MIB = 2 ** 20;

/** Above S3's minimum of 5 MiB. A file up to this size goes in one request. */
export const MIN_PART_SIZE = 8 * MIB;
const MAX_PARTS = 10_000;
/** Larger parts save little, and lose more when a connection drops. */
const USUAL_MAX_PART_SIZE = 32 * MIB;

/** The largest file whose parts still pass a proxy that caps requests at 100 MB. */
export const MAX_UPLOAD_SIZE = 90 * MIB * MAX_PARTS;

export function smallestPartSize(size: number): number {
  return Math.max(MIN_PART_SIZE, Math.ceil(size / MAX_PARTS / MIB) * MIB);
}

export function partSizeFor(size: number): number {
  return Math.max(smallestPartSize(size), Math.min(USUAL_MAX_PART_SIZE, Math.ceil(size / 32 / MIB) * MIB));
}
