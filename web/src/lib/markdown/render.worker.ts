import { renderChunks } from './render';

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(renderChunks(data)));
