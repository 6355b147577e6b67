CREATE TYPE "Effect" AS ENUM ('allow', 'deny');
CREATE TYPE "ItemKind" AS ENUM ('folder', 'document', 'file');
CREATE TYPE "GrantLevel" AS ENUM ('view', 'edit', 'manage');

CREATE TABLE users (
  id uuid PRIMARY KEY,
  email text NOT NULL,
  name text NOT NULL,
  "passwordHash" text NOT NULL,
  "isAdmin" boolean NOT NULL DEFAULT false,
  disabled boolean NOT NULL DEFAULT false,
  "totpSecret" text,
  "totpLastStep" integer NOT NULL DEFAULT 0,
  "twoFactor" boolean NOT NULL DEFAULT false,
  "recoveryHashes" text[],
  "knownAddresses" text[],
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX users_email_key ON users (email);

CREATE TABLE sessions (
  id uuid PRIMARY KEY,
  "userId" uuid NOT NULL REFERENCES users ON DELETE CASCADE ON UPDATE CASCADE,
  generation integer NOT NULL DEFAULT 0,
  ip text NOT NULL,
  "userAgent" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "refreshedAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "expiresAt" timestamptz(3) NOT NULL
);
CREATE INDEX ON sessions ("userId");

CREATE TABLE api_keys (
  id uuid PRIMARY KEY,
  "userId" uuid NOT NULL REFERENCES users ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  hash text NOT NULL,
  permissions text[],
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "expiresAt" timestamptz(3) NOT NULL,
  "lastUsedAt" timestamptz(3)
);
CREATE UNIQUE INDEX api_keys_hash_key ON api_keys (hash);
CREATE INDEX ON api_keys ("userId");

CREATE TABLE password_resets (
  "userId" uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE ON UPDATE CASCADE,
  hash text NOT NULL,
  "expiresAt" timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX password_resets_hash_key ON password_resets (hash);

CREATE TABLE secret_fingerprint (
  id boolean PRIMARY KEY DEFAULT true,
  fingerprint text NOT NULL
);

CREATE TABLE throttles (
  key varchar(255) PRIMARY KEY,
  points integer NOT NULL DEFAULT 0,
  expire bigint
);

CREATE TABLE workspaces (
  id uuid PRIMARY KEY,
  name text NOT NULL,
  "requireTwoFactor" boolean NOT NULL DEFAULT false,
  "quotaBytes" bigint,
  "accessVersion" integer NOT NULL DEFAULT 0,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE members (
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" uuid NOT NULL REFERENCES users ON DELETE CASCADE ON UPDATE CASCADE,
  role text NOT NULL,
  layout text,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY ("workspaceId", "userId")
);
CREATE INDEX ON members ("userId");

CREATE TABLE invites (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  "invitedById" uuid NOT NULL,
  email text NOT NULL,
  role text NOT NULL,
  hash text NOT NULL,
  "expiresAt" timestamptz(3) NOT NULL,
  FOREIGN KEY ("workspaceId", "invitedById") REFERENCES members ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX invites_hash_key ON invites (hash);
CREATE UNIQUE INDEX "invites_workspaceId_email_key" ON invites ("workspaceId", email);

CREATE TABLE groups (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL
);
CREATE INDEX ON groups ("workspaceId");

CREATE TABLE group_members (
  "groupId" uuid NOT NULL REFERENCES groups ON DELETE CASCADE ON UPDATE CASCADE,
  "workspaceId" uuid NOT NULL,
  "userId" uuid NOT NULL,
  PRIMARY KEY ("groupId", "userId"),
  FOREIGN KEY ("workspaceId", "userId") REFERENCES members ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX ON group_members ("workspaceId", "userId");

CREATE TABLE roles (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  inherits text[],
  permissions text[]
);
CREATE INDEX ON roles ("workspaceId");

CREATE TABLE policies (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  effect "Effect" NOT NULL,
  actions text[],
  kinds text[],
  conditions jsonb NOT NULL,
  enabled boolean NOT NULL DEFAULT true
);
CREATE INDEX ON policies ("workspaceId");

CREATE TABLE items (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  "parentId" uuid REFERENCES items ON DELETE CASCADE ON UPDATE CASCADE,
  kind "ItemKind" NOT NULL,
  name text NOT NULL,
  "sortKey" text COLLATE "C" NOT NULL,
  tags text[],
  path text[],
  restricted boolean NOT NULL DEFAULT false,
  "grantPath" text[],
  "grantsOnly" boolean NOT NULL DEFAULT false,
  version integer NOT NULL DEFAULT 0,
  size bigint NOT NULL DEFAULT 0,
  "mimeType" text,
  "createdById" uuid,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "updatedAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "trashedAt" timestamptz(3),
  "nameTerms" tsvector,
  "bodyTerms" tsvector
);
CREATE INDEX ON items ("parentId", "workspaceId", "sortKey", id);
CREATE INDEX ON items ("workspaceId", "updatedAt");
CREATE INDEX ON items ("workspaceId", "trashedAt");
CREATE INDEX ON items USING gin (path);
CREATE INDEX ON items USING gin ("grantPath");
CREATE INDEX ON items USING gin ("nameTerms");
CREATE INDEX ON items USING gin ("bodyTerms");

CREATE TABLE blobs (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL,
  size bigint NOT NULL DEFAULT 0,
  sha256 text,
  "partsId" text,
  "heldUntil" timestamptz(3)
);
CREATE INDEX ON blobs ("workspaceId");

CREATE TABLE uploads (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL,
  "userId" uuid NOT NULL,
  "parentId" uuid,
  name text NOT NULL,
  size bigint NOT NULL,
  "keepBoth" boolean NOT NULL,
  "partSize" integer,
  "blobId" uuid REFERENCES blobs ON DELETE CASCADE ON UPDATE CASCADE,
  "itemId" uuid,
  "expiresAt" timestamptz(3) NOT NULL
);
CREATE INDEX ON uploads ("blobId");

CREATE TABLE versions (
  "itemId" uuid NOT NULL REFERENCES items ON DELETE CASCADE ON UPDATE CASCADE,
  number integer NOT NULL,
  "authorId" uuid REFERENCES users ON DELETE SET NULL ON UPDATE CASCADE,
  content text,
  size bigint NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "runStartedAt" timestamptz(3),
  interleaved boolean NOT NULL DEFAULT false,
  superseded boolean NOT NULL DEFAULT false,
  "blobId" uuid REFERENCES blobs ON DELETE RESTRICT ON UPDATE CASCADE,
  PRIMARY KEY ("itemId", number)
);
CREATE INDEX ON versions ("blobId");

CREATE TABLE grants (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL REFERENCES workspaces ON DELETE CASCADE ON UPDATE CASCADE,
  "itemId" uuid NOT NULL REFERENCES items ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" uuid,
  "groupId" uuid REFERENCES groups ON DELETE CASCADE ON UPDATE CASCADE,
  level "GrantLevel" NOT NULL,
  "expiresAt" timestamptz(3),
  FOREIGN KEY ("workspaceId", "userId") REFERENCES members ON DELETE CASCADE ON UPDATE CASCADE,
  CONSTRAINT grants_one_holder CHECK (num_nonnulls("userId", "groupId") = 1)
);
CREATE UNIQUE INDEX "grants_itemId_userId_key" ON grants ("itemId", "userId");
CREATE UNIQUE INDEX "grants_itemId_groupId_key" ON grants ("itemId", "groupId");
CREATE INDEX ON grants ("workspaceId", "userId");
CREATE INDEX ON grants ("groupId");

CREATE TABLE share_links (
  id uuid PRIMARY KEY,
  "workspaceId" uuid NOT NULL,
  "itemId" uuid NOT NULL REFERENCES items ON DELETE CASCADE ON UPDATE CASCADE,
  "createdById" uuid NOT NULL,
  hash text NOT NULL,
  token text NOT NULL,
  "passwordHash" text,
  visits integer NOT NULL DEFAULT 0,
  "createdAt" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "expiresAt" timestamptz(3),
  FOREIGN KEY ("workspaceId", "createdById") REFERENCES members ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX share_links_hash_key ON share_links (hash);
CREATE INDEX ON share_links ("itemId");

CREATE TABLE audit_entries (
  chain text NOT NULL,
  sequence integer NOT NULL,
  at timestamptz(3) NOT NULL,
  action text NOT NULL,
  "actorId" text,
  "actorName" text,
  ip text,
  "targetType" text NOT NULL,
  "targetId" text,
  "targetName" text,
  details jsonb NOT NULL,
  "previousHash" text NOT NULL,
  hash text NOT NULL,
  hmac text NOT NULL,
  PRIMARY KEY (chain, sequence)
);
CREATE INDEX ON audit_entries (chain, "actorId", sequence);
CREATE INDEX ON audit_entries (chain, "targetId", sequence);
CREATE INDEX ON audit_entries (chain, action, sequence);
CREATE INDEX ON audit_entries (chain, at);

CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log is append-only';
END $$;

CREATE TRIGGER audit_entries_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();
