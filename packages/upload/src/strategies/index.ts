export { multipartStrategy, type MultipartIntent } from './multipart.js';
export { PostStrategy, type PostIntent } from './post.js';
export { createStrategyRegistry } from './registry.js';
