import { Public } from '@duckboard/iam/nest';
import { Controller, Get } from '@nestjs/common';
import { Database } from '../database/database.js';

@Controller('health')
export class HealthController {
  constructor(private readonly db: Database) {}

  /** Answers 200 once the database does. */
  @Get()
  @Public()
  async check(): Promise<{ status: 'ok' }> {
    await this.db.rows('SELECT 1');
    return { status: 'ok' };
  }
}
