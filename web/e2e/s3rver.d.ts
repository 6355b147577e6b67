// The API's test bucket uses this package, which ships no types.
declare module 's3rver';
