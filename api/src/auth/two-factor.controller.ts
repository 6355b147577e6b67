import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { Actor, Authorize } from '../access/authorize.js';
import {
  WithBothFactors,
  WithCode,
  WithPassword,
  type RecoveryCodes,
  type TwoFactorSetup,
} from './auth.schemas.js';
import { TwoFactorService } from './two-factor.service.js';

@Controller('auth/2fa')
export class TwoFactorController {
  constructor(private readonly twoFactor: TwoFactorService) {}

  /** Makes a new secret. Signing in is unchanged until a code confirms it. */
  @Post('setup')
  @HttpCode(200)
  @Authorize({ action: 'update', resource: 'account' })
  begin(@Actor() actor: Actor, @Body({ schema: WithPassword }) body: WithPassword): Promise<TwoFactorSetup> {
    return this.twoFactor.begin(actor, body.password);
  }

  /** Turns 2FA on, and signs out every other device. */
  @Post('confirm')
  @HttpCode(200)
  @Authorize({ action: 'update', resource: 'account' })
  confirm(@Actor() actor: Actor, @Body({ schema: WithCode }) body: WithCode): Promise<RecoveryCodes> {
    return this.twoFactor.confirm(actor, body.code);
  }

  /** Turns 2FA off. */
  @Post('disable')
  @HttpCode(204)
  @Authorize({ action: 'update', resource: 'account' })
  disable(@Actor() actor: Actor, @Body({ schema: WithBothFactors }) body: WithBothFactors): Promise<void> {
    return this.twoFactor.disable(actor, body);
  }

  /** Replaces all recovery codes. */
  @Post('recovery-codes')
  @HttpCode(200)
  @Authorize({ action: 'update', resource: 'account' })
  renew(
    @Actor() actor: Actor,
    @Body({ schema: WithBothFactors }) body: WithBothFactors,
  ): Promise<RecoveryCodes> {
    return this.twoFactor.renewRecoveryCodes(actor, body);
  }
}
