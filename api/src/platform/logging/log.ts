import type { LoggerService } from '@nestjs/common';
import winston from 'winston';

type Fields = Record<string, unknown>;

const readable = winston.format.printf(({ timestamp, level, message, stack, ...fields }) => {
  const pairs = Object.entries(fields).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  const trace = typeof stack === 'string' ? `\n${stack}` : '';
  return `${String(timestamp).slice(11, 19)} ${level} ${String(message)}${pairs.join('')}${trace}`;
});

/** JSON lines, or readable ones in a terminal. Bodies, headers and URLs are never passed in. */
export class Log {
  private readonly logger: winston.Logger;

  constructor(level: string) {
    const { combine, colorize, json, timestamp } = winston.format;
    const format = process.stdout.isTTY
      ? combine(timestamp(), colorize(), readable)
      : combine(timestamp(), json());
    this.logger = winston.createLogger({ level, format, transports: [new winston.transports.Console()] });
  }

  write(level: 'debug' | 'info' | 'warn', message: string, fields: Fields = {}): void {
    if (this.logger.isLevelEnabled(level)) this.logger.log(level, message, fields);
  }

  error(message: string, error: unknown, fields: Fields = {}): void {
    this.logger.error(message, { ...fields, stack: error instanceof Error ? error.stack : String(error) });
  }

  /** Nest's start-up chatter is kept for the debug level. */
  forNest(): LoggerService {
    return {
      log: (message) => this.write('debug', String(message)),
      warn: (message) => this.write('warn', String(message)),
      error: (message, stack) => this.error(String(message), stack),
    };
  }
}
