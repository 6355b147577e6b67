import { Injectable } from '@nestjs/common';
import { Config } from '../platform/config/config.js';
import type { Transaction } from '../platform/database/database.js';
import { fileProblem } from './files.messages.js';

/** The most that one more file may hold, and what to say when it holds more. */
export interface Room {
  bytes: number;
  exceeded(): Error;
}

@Injectable()
export class Allowance {
  constructor(private readonly config: Config) {}

  get perFile(): Room {
    const bytes = this.config.settings.MAX_FILE_BYTES;
    return { bytes, exceeded: () => fileProblem('FILE_TOO_LARGE', { params: limitOf(bytes) }) };
  }

  /** What is left of the lower of the instance's quota and the workspace's own. */
  async leftIn(db: Transaction, workspaceId: string): Promise<Room> {
    const own = (await db.workspace.findUnique({ where: { id: workspaceId } }))?.quotaBytes;
    const quota = Math.min(Number(own ?? Infinity), this.config.settings.WORKSPACE_QUOTA_BYTES ?? Infinity);
    const exceeded = (): Error => fileProblem('QUOTA_EXCEEDED', { params: limitOf(quota) });
    if (quota === Infinity) return { bytes: Infinity, exceeded };
    const { _sum } = await db.blob.aggregate({
      where: { workspaceId, heldUntil: null },
      _sum: { size: true },
    });
    return { bytes: quota - Number(_sum.size ?? 0), exceeded };
  }

  /** Refuses a file of `size` bytes if it does not fit, and returns the tighter of the two limits. */
  async require(db: Transaction, workspaceId: string, size: number): Promise<Room> {
    const limits = [this.perFile, await this.leftIn(db, workspaceId)];
    for (const room of limits) if (size > room.bytes) throw room.exceeded();
    return limits.reduce((a, b) => (a.bytes <= b.bytes ? a : b));
  }
}

function limitOf(bytes: number): { limit: string; limitBytes: number } {
  const units = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return { limit: `${Number((bytes / 1024 ** power).toFixed(2))} ${units[power]}`, limitBytes: bytes };
}
