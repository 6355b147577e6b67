import { prepare } from './prepare.mjs';

await prepare('--filter=@duckboard/api...', '--filter=@duckboard/web...');

// The server runs in this very process, so Ctrl-C and its exit code need no passing on.
await import('../api/dist/main.js');
