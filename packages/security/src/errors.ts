/** Carries an HTTP status and a stable code. */
export class SecurityError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = new.target.name;
  }
}

export class AuthenticationError extends SecurityError {
  constructor(message = 'Authentication is required.', options?: ErrorOptions) {
    super(401, 'AUTHENTICATION_REQUIRED', message, options);
  }
}

export class AuthorizationError extends SecurityError {
  constructor(message = 'You do not have permission to do this.') {
    super(403, 'INSUFFICIENT_PERMISSIONS', message);
  }
}

export class RateLimitError extends SecurityError {
  /** @param retryAfter Seconds until the next attempt may pass. */
  constructor(
    readonly retryAfter: number,
    message = 'Too many requests. Try again later.',
  ) {
    super(429, 'RATE_LIMIT_EXCEEDED', message);
  }
}

export class OTPError extends SecurityError {
  constructor(message = 'The code is not valid.') {
    super(400, 'INVALID_OTP', message);
  }
}

export class ConfigurationError extends SecurityError {
  constructor(message: string, options?: ErrorOptions) {
    super(500, 'CONFIGURATION_ERROR', message, options);
  }
}

export class IntegrityError extends SecurityError {
  constructor(message: string, options?: ErrorOptions) {
    super(500, 'INTEGRITY_VIOLATION', message, options);
  }
}
