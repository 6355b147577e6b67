import type { UploadApi } from '../src/index.js';

/** The client of `TestServer`. */
export function createApi(origin: string): Required<UploadApi> {
  const call =
    (method: string) =>
    async (input: object): Promise<any> => {
      const response = await fetch(`${origin}/api/${method}`, {
        method: 'POST',
        body: JSON.stringify(input),
      });
      if (!response.ok) throw Object.assign(new Error(`${method} failed`), { response });
      return response.json();
    };
  return {
    createIntent: call('createIntent'),
    complete: call('complete'),
    abort: call('abort'),
    signPart: call('signPart'),
    listParts: call('listParts'),
    completeMultipart: call('completeMultipart'),
  };
}
