import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Put } from '@nestjs/common';
import { Actor, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import {
  ChangeEmail,
  ChangePassword,
  UpdateProfile,
  type Account,
  type SignedInDevice,
} from './account.schemas.js';
import { AccountService } from './account.service.js';

@Controller('account')
export class AccountController {
  constructor(private readonly account: AccountService) {}

  /** The caller's own account. */
  @Get()
  @Authorize({ action: 'read', resource: 'account' })
  read(@Actor() actor: Actor): Promise<Account> {
    return this.account.read(actor);
  }

  /** Changes the caller's name. */
  @Patch()
  @Authorize({ action: 'update', resource: 'account' })
  update(@Actor() actor: Actor, @Body({ schema: UpdateProfile }) body: UpdateProfile): Promise<Account> {
    return this.account.rename(actor, body.name);
  }

  /** Changes the address that the caller signs in with. */
  @Put('email')
  @Authorize({ action: 'update', resource: 'account' })
  changeEmail(@Actor() actor: Actor, @Body({ schema: ChangeEmail }) body: ChangeEmail): Promise<Account> {
    return this.account.changeEmail(actor, body);
  }

  /** Changes the password, and signs out every other device. */
  @Put('password')
  @HttpCode(204)
  @Authorize({ action: 'update', resource: 'account' })
  changePassword(
    @Actor() actor: Actor,
    @Body({ schema: ChangePassword }) body: ChangePassword,
  ): Promise<void> {
    return this.account.changePassword(actor, body);
  }

  /** The devices that are signed in. */
  @Get('devices')
  @Authorize({ action: 'update', resource: 'account' })
  devices(@Actor() actor: Actor): Promise<Page<SignedInDevice>> {
    return this.account.devices(actor);
  }

  /** Signs a device out. */
  @Delete('devices/:deviceId')
  @HttpCode(204)
  @Authorize({ action: 'update', resource: 'account' })
  revokeDevice(@Actor() actor: Actor, @Param('deviceId', { schema: Id }) deviceId: string): Promise<void> {
    return this.account.revokeDevice(actor, deviceId);
  }
}
