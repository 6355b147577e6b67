export interface EncodedBody {
  data: unknown;
  /** Left out when axios should choose; `false` sends no such header. */
  contentType?: string | false;
}

export function encodeBody(body: unknown, askedType: string | undefined): EncodedBody {
  if (body === undefined) return { data: undefined, contentType: false };
  if (body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    const contentType = askedType ?? 'application/octet-stream';
    return { data: exactBytes(body, contentType), contentType };
  }
  const form = body instanceof FormData ? body : formWithFiles(body);
  // Under a JSON content type, such as an instance's default, axios would turn the form into JSON.
  if (form) return { data: form, contentType: 'multipart/form-data' };
  if (typeof body !== 'object' || body === null) {
    // axios would label a bare value as a URL-encoded form.
    if (askedType === undefined) return { data: JSON.stringify(body), contentType: 'application/json' };
  }
  return { data: body };
}

function exactBytes(bytes: Blob | ArrayBuffer | ArrayBufferView, contentType: string): unknown {
  // In Node, axios lets a blob's own type replace the header.
  if (bytes instanceof Blob) return bytes.slice(0, bytes.size, contentType);
  if (bytes instanceof ArrayBuffer) return bytes;
  // Given a view, axios sends the whole buffer behind it.
  return bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.byteLength);
}

function formWithFiles(body: unknown): FormData | undefined {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) return undefined;
  const values: unknown[] = Object.values(body);
  if (!values.flat().some((value) => value instanceof Blob)) return undefined;

  const entries = Object.entries(body).flatMap(([name, value]: [string, unknown]) =>
    [value].flat().map((item: unknown) => ({ name, item })),
  );
  const form = new FormData();
  // Fields go first: a server that streams a file cannot see what follows it.
  for (const { name, item } of entries) {
    if (item == null || item instanceof Blob) continue;
    if (item instanceof Date) form.append(name, item.toISOString());
    else form.append(name, typeof item === 'object' ? JSON.stringify(item) : String(item));
  }
  for (const { name, item } of entries) if (item instanceof Blob) form.append(name, item);
  return form;
}
