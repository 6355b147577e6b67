import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Controller, Get, Module } from '@nestjs/common';
import { expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../../test/app.js';
import { Caller, outcome } from '../../test/caller.js';
import { readSettings } from '../platform/config/settings.js';
import { drainer } from '../platform/http/drain.js';
import { createHttpServer } from '../platform/http/http-server.js';
import { openPlatform } from '../platform/open-platform.js';
import { PlatformModule } from '../platform/platform.module.js';
import { Teardown } from '../platform/teardown.js';
import { AccessModule } from './access.module.js';
import { Public } from './authorize.js';

@Controller()
class NewController {
  @Get('forgotten')
  forgotten() {
    return {};
  }

  @Get('declared')
  @Public()
  declared() {
    return {};
  }
}

@Module({ imports: [AccessModule], controllers: [NewController] })
class NewModule {}

test('denies a route that has neither @Authorize nor @Public', async () => {
  const [teardown, DATA_DIR] = [new Teardown(), await mkdtemp(join(tmpdir(), 'duckboard-app-'))];
  teardown.add(() => rm(DATA_DIR, { recursive: true }));
  onTestFinished(() => teardown.run());
  const platform = await openPlatform(
    readSettings({ DATA_DIR, DATABASE_URL: await createDatabase(), LOG_LEVEL: 'error' }),
    teardown,
  );
  const app = await createHttpServer(
    { module: NewModule, imports: [PlatformModule.with(platform)] },
    platform,
  );
  teardown.add(drainer(app));
  await app.listen(0, '127.0.0.1');

  const caller = new Caller(await app.getUrl());
  expect([await outcome(caller.get('/forgotten')), await outcome(caller.get('/declared'))]).toEqual([
    '403 FORBIDDEN',
    '200',
  ]);
});
