import { Injectable } from '@nestjs/common';
import { Config } from '../config/config.js';
import { Log } from '../logging/log.js';

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

@Injectable()
export class Mailer {
  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  get enabled(): boolean {
    return this.config.settings.SMTP_URL !== undefined;
  }

  /** Says whether the mail went out. Every mail carries a link that can also be passed on by hand. */
  async send(mail: Mail): Promise<boolean> {
    const { SMTP_URL, MAIL_FROM } = this.config.settings;
    if (!SMTP_URL) return false;
    try {
      const { createTransport } = await import('nodemailer');
      const transport = createTransport({
        url: SMTP_URL,
        connectionTimeout: 10_000,
        greetingTimeout: 10_000,
      });
      const from = MAIL_FROM ?? `Duckboard <duckboard@${new URL(this.config.origin).hostname}>`;
      await transport.sendMail({ from, ...mail });
      return true;
    } catch (error) {
      this.log.error('mail was not sent', error);
      return false;
    }
  }
}
