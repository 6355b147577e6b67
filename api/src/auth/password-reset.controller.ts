import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { Public } from '../access/authorize.js';
import { Device } from '../sessions/device.js';
import { ForgotPassword, ResetPassword } from './auth.schemas.js';
import { PasswordResetService } from './password-reset.service.js';

@Controller('auth/password')
export class PasswordResetController {
  constructor(private readonly resets: PasswordResetService) {}

  /** Mails a reset link, if the address has an account. The answer is the same either way. */
  @Post('forgot')
  @HttpCode(204)
  @Public()
  forgot(@Body({ schema: ForgotPassword }) body: ForgotPassword, @Device() device: Device): void {
    this.resets.request(body.email, device.ip);
  }

  /** Sets a new password with a reset link's token. */
  @Post('reset')
  @HttpCode(204)
  @Public()
  reset(@Body({ schema: ResetPassword }) body: ResetPassword, @Device() device: Device): Promise<void> {
    return this.resets.reset(body, device.ip);
  }
}
