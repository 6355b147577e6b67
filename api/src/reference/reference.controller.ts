import { readFileSync } from 'node:fs';
import { Controller, Get, Header } from '@nestjs/common';
import { Public } from '../access/authorize.js';
import { shippedPaths } from '../platform/paths.js';
import type { OpenApi } from './open-api.js';
import { referencePage } from './reference-page.js';

@Controller('docs')
@Public()
export class ReferenceController {
  /** This reference, as a web page. */
  @Get()
  @Header('content-type', 'text/html; charset=utf-8')
  page(): string {
    return referencePage(generated() as OpenApi);
  }

  /** The OpenAPI 3.1 document that duck-gen wrote from the controllers. */
  @Get('openapi.json')
  document(): object {
    return generated();
  }
}

function generated(): object {
  return JSON.parse(readFileSync(shippedPaths.openApi, 'utf8')) as object;
}
