export type { JWTPayload } from 'jose';
export {
  createCheckpointSigner,
  verifyCheckpoint,
  type Checkpoint,
  type CheckpointSigner,
} from './audit/checkpoint.js';
export type { BreakReason } from './audit/diagnose.js';
export { verifyAuditExport, type ExportVerification } from './audit/export.js';
export { FileStorageAdapter, type FileStorageOptions } from './audit/file-storage.js';
export { verifyAuditIntegrity } from './audit/integrity.js';
export { DEFAULT_SENSITIVE_FIELDS, redact } from './audit/redact.js';
export { GENESIS, sealEntry, type ChainHead, type ChainLink } from './audit/seal.js';
export { MemoryStorageAdapter, type AuditEntry, type AuditStorageAdapter } from './audit/storage.js';
export { verifyChain, type Verification, type VerifyOptions } from './audit/verify.js';
export {
  deriveSecret,
  generateId,
  hmacSha256,
  secureRandomAlphanumeric,
  secureRandomHex,
  sha256,
  timingSafeCompare,
} from './crypto.js';
export { decrypt, encrypt } from './encryption.js';
export {
  AuthenticationError,
  AuthorizationError,
  ConfigurationError,
  IntegrityError,
  OTPError,
  RateLimitError,
  SecurityError,
} from './errors.js';
export { generateRequestFingerprint } from './fingerprint.js';
export {
  createRateLimiter,
  rateLimitHeaders,
  type RateLimiter,
  type RateLimiterOptions,
  type RateLimitResult,
  type RateLimitStore,
} from './rate-limit/limiter.js';
export { DefaultRole, hasRole, type RoleHierarchy } from './tokens/roles.js';
export { createTokenService, type TokenOptions, type TokenService } from './tokens/token-service.js';
export {
  create2FAManager,
  type TwoFactorManager,
  type TwoFactorOptions,
  type TwoFactorSetup,
  type TwoFactorUser,
} from './two-factor/manager.js';
export { generateRecoveryCodes, hashRecoveryCode } from './two-factor/recovery-codes.js';
export {
  generateTotp,
  generateTotpSecret,
  matchTotp,
  qrCodeDataUrl,
  totpUri,
  type TotpOptions,
} from './two-factor/totp.js';
