export const ACCESS_METADATA_KEY = 'duck-iam:authorize';

export type AuthorizeOptions<
  Action extends string = string,
  Type extends string = string,
  Scope extends string = string,
> =
  | { action: Action; resource: Type; scope?: Scope; infer?: false }
  /** What is left out comes from the HTTP method and the route's path. */
  | { action?: Action; resource?: Type; scope?: Scope; infer: true };

export type AccessMetadata = { public: true } | AuthorizeOptions;

type Decorator = ClassDecorator & MethodDecorator;

/** Present once `reflect-metadata` is loaded, as it is in every Nest app. */
const reflection = Reflect as {
  defineMetadata?(key: string, value: unknown, target: object): void;
  getMetadata?(key: string, target: object): unknown;
};

function declare(metadata: AccessMetadata): Decorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const holder = (descriptor?.value as object | undefined) ?? target;
    reflection.defineMetadata?.(ACCESS_METADATA_KEY, metadata, holder);
    Object.defineProperty(holder, ACCESS_METADATA_KEY, { value: metadata, configurable: true });
  };
}

/** States what a handler, or every handler of a controller, needs. */
export function Authorize(options: AuthorizeOptions): Decorator {
  return declare(options);
}

export function Public(): Decorator {
  return declare({ public: true });
}

/** `Authorize`, narrowed so that a misspelt action, resource or scope does not compile. */
export function createTypedAuthorize<
  Action extends string,
  Type extends string,
  Scope extends string = string,
>(): (options: AuthorizeOptions<Action, Type, Scope>) => Decorator {
  return Authorize;
}

function read(holder: object): AccessMetadata | undefined {
  const metadata: unknown =
    reflection.getMetadata?.(ACCESS_METADATA_KEY, holder) ?? Reflect.get(holder, ACCESS_METADATA_KEY);
  return metadata as AccessMetadata | undefined;
}

/** The handler's own declaration, or else its controller's. */
export function readAccessMetadata(handler: object, controllerClass?: object): AccessMetadata | undefined {
  return read(handler) ?? (controllerClass && read(controllerClass));
}
