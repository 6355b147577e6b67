import ts from '../compiler.js';
import type { NestDecorator } from '../project/nest-names.js';
import type { Scan } from '../project/scan.js';
import { BYTES, type Field, type Shape } from '../shapes/shape.js';
import type { Handler } from './handlers.js';

const MANY: Shape = { kind: 'array', item: BYTES };

/** The file fields of a multipart route. Empty when any field will do; `undefined` for other routes. */
export function uploadFields(scan: Scan, handler: Handler, parameters: NestDecorator[]): Field[] | undefined {
  const { constants, nest, warnings } = scan;
  const tagged = handler.tags.get('upload');
  if (tagged) {
    return (tagged.length > 0 ? tagged : ['file']).map((word) => ({
      name: word.replace(/\[\]$/, ''),
      shape: word.endsWith('[]') ? MANY : BYTES,
      optional: false,
    }));
  }

  const receiver = parameters.find(({ name }) => name === 'UploadedFile' || name === 'UploadedFiles');
  const mayOmit =
    receiver !== undefined && ts.isParameter(receiver.node.parent) && !!receiver.node.parent.questionToken;
  const field = (name: ts.Expression | undefined, shape: Shape, optional = mayOmit): Field[] => {
    const text = name && constants.text(name);
    if (text !== undefined) return [{ name: text, shape, optional }];
    warnings.add(
      name ?? handler.declaration,
      'The name of this file field is not a constant, so it is left out.',
    );
    return [];
  };

  const owner = handler.declaration.parent;
  const interceptors = [...handler.decorators, ...(ts.isClassLike(owner) ? nest.decorators(owner) : [])]
    .filter(({ name }) => name === 'UseInterceptors')
    .flatMap(({ args }) => args.map((argument) => constants.follow(argument)))
    .filter(ts.isCallExpression);
  for (const { expression, arguments: args } of interceptors) {
    const [first] = args;
    switch (nest.of(expression)) {
      case 'FileInterceptor':
        return field(first, BYTES);
      case 'FilesInterceptor':
        return field(first, MANY);
      case 'FileFieldsInterceptor':
        return (first ? constants.items(first) : []).flatMap((item) =>
          field(constants.property(item, 'name'), MANY, true),
        );
      case 'AnyFilesInterceptor':
        return [];
    }
  }
  return receiver && [];
}
