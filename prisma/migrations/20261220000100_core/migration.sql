CREATE TYPE "Country" AS ENUM ('AT', 'DE');
CREATE TYPE "Chart" AS ENUM ('EKR', 'SKR03', 'SKR04');
CREATE TYPE "AccountKind" AS ENUM ('ledger', 'money', 'customer', 'supplier', 'both');
CREATE TYPE "AccountType" AS ENUM ('asset', 'liability', 'equity', 'revenue', 'expense');
CREATE TYPE "TaxDirection" AS ENUM ('output', 'input');
CREATE TYPE "DimensionKind" AS ENUM ('branch', 'costCentre', 'costObject');
CREATE TYPE "CredentialKind" AS ENUM ('session', 'token');
CREATE TYPE "JobState" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');
CREATE TYPE "FunctionalArea" AS ENUM ('production', 'distribution', 'administration', 'other');

CREATE TABLE "Company" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "country" "Country" NOT NULL,
    "chart" "Chart" NOT NULL,
    "street" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "vatId" TEXT,
    "secondVatId" TEXT,
    "taxNumber" TEXT,
    "discountGraceDays" INTEGER NOT NULL DEFAULT 0,
    "quickClearing" BOOLEAN NOT NULL DEFAULT true,
    "defaultBranch" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Company_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "FiscalYear" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "start" DATE NOT NULL,
    "end" DATE NOT NULL,

    CONSTRAINT "FiscalYear_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Account" (
    "companyId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "searchName" TEXT,
    "kind" "AccountKind" NOT NULL DEFAULT 'ledger',
    "type" "AccountType" NOT NULL,
    "controlAccount" TEXT,
    "taxCode" TEXT,
    "keepsOpenItems" BOOLEAN NOT NULL DEFAULT false,
    "blocked" BOOLEAN NOT NULL DEFAULT false,
    "quickClearing" BOOLEAN NOT NULL DEFAULT true,
    "currency" TEXT,
    "costCentre" TEXT,
    "costCentreRequired" BOOLEAN NOT NULL DEFAULT false,
    "costObjectRequired" BOOLEAN NOT NULL DEFAULT false,
    "asksSpread" BOOLEAN NOT NULL DEFAULT false,
    "nonDeductibleAccount" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("companyId","number")
);

CREATE TABLE "DefaultAccount" (
    "companyId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "DefaultAccount_pkey" PRIMARY KEY ("companyId","purpose")
);

CREATE TABLE "Partner" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "street" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "country" TEXT,
    "email" TEXT,
    "vatId" TEXT,
    "secondVatId" TEXT,
    "iban" TEXT,
    "bic" TEXT,
    "accountHolder" TEXT,
    "netDays" INTEGER NOT NULL DEFAULT 0,
    "discountDays" INTEGER,
    "discountPercent" DECIMAL(7,4),
    "secondDiscountDays" INTEGER,
    "secondDiscountPercent" DECIMAL(7,4),
    "itemsByReference" BOOLEAN NOT NULL DEFAULT false,
    "note" TEXT,
    "factoringNumber" TEXT,

    CONSTRAINT "Partner_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "TaxCode" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "direction" "TaxDirection" NOT NULL,
    "taxCase" TEXT NOT NULL,
    "taxAccount" TEXT,
    "selfAssessedAccount" TEXT,
    "discountAccount" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "TaxCode_pkey" PRIMARY KEY ("companyId","code")
);

CREATE TABLE "TaxRate" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "rate" DECIMAL(7,4) NOT NULL,

    CONSTRAINT "TaxRate_pkey" PRIMARY KEY ("companyId","code","validFrom")
);

CREATE TABLE "VoucherType" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "taxCode" TEXT,
    "serviceDateRule" TEXT NOT NULL DEFAULT 'none',
    "asksReference" BOOLEAN NOT NULL DEFAULT false,
    "asksServiceDate" BOOLEAN NOT NULL DEFAULT false,
    "asksTerms" BOOLEAN NOT NULL DEFAULT false,
    "asksText" BOOLEAN NOT NULL DEFAULT true,
    "version" INTEGER NOT NULL DEFAULT 1,
    "serviceDateFixed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "VoucherType_pkey" PRIMARY KEY ("companyId","code")
);

CREATE TABLE "Bank" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "iban" TEXT NOT NULL,
    "bic" TEXT,
    "account" TEXT NOT NULL,
    "profile" "Country" NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Bank_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Dimension" (
    "companyId" UUID NOT NULL,
    "kind" "DimensionKind" NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "version" INTEGER NOT NULL DEFAULT 1,
    "functionalArea" "FunctionalArea",

    CONSTRAINT "Dimension_pkey" PRIMARY KEY ("companyId","kind","code")
);

CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "isAdministrator" BOOLEAN NOT NULL DEFAULT false,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Membership" (
    "companyId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("companyId","userId")
);

CREATE TABLE "Credential" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "kind" "CredentialKind" NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "secretHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Credential_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SecondFactor" (
    "userId" UUID NOT NULL,
    "secret" TEXT NOT NULL,
    "lastStep" INTEGER,

    CONSTRAINT "SecondFactor_pkey" PRIMARY KEY ("userId")
);

CREATE TABLE "SignInThrottle" (
    "key" TEXT NOT NULL,
    "failures" INTEGER NOT NULL,
    "failedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInThrottle_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "IdempotencyKey" (
    "userId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "requestHash" TEXT NOT NULL,
    "answer" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IdempotencyKey_pkey" PRIMARY KEY ("userId","key")
);

CREATE TABLE "Job" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "companyId" UUID,
    "access" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "input" JSONB NOT NULL,
    "upload" BYTEA,
    "state" "JobState" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "result" JSONB,
    "problem" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Change" (
    "id" BIGSERIAL NOT NULL,
    "companyId" UUID,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" UUID,
    "subject" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,

    CONSTRAINT "Change_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "File" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" JSONB NOT NULL,
    "mediaType" TEXT NOT NULL,
    "right" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "File_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "SavedFilter" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "report" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "parameters" JSONB NOT NULL,

    CONSTRAINT "SavedFilter_pkey" PRIMARY KEY ("companyId","id")
);

CREATE UNIQUE INDEX "FiscalYear_companyId_start_key" ON "FiscalYear"("companyId", "start");
CREATE UNIQUE INDEX "Partner_companyId_number_key" ON "Partner"("companyId", "number");
CREATE UNIQUE INDEX "Bank_companyId_iban_key" ON "Bank"("companyId", "iban");
CREATE UNIQUE INDEX "Bank_companyId_account_key" ON "Bank"("companyId", "account");
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");
CREATE UNIQUE INDEX "Credential_secretHash_key" ON "Credential"("secretHash");
CREATE INDEX "Credential_userId_idx" ON "Credential"("userId");
CREATE INDEX "IdempotencyKey_createdAt_idx" ON "IdempotencyKey"("createdAt");
CREATE INDEX "Job_state_idx" ON "Job"("state");
CREATE INDEX "Change_companyId_id_idx" ON "Change"("companyId", "id");
CREATE INDEX "Change_companyId_subject_key_idx" ON "Change"("companyId", "subject", "key");
CREATE UNIQUE INDEX "SavedFilter_companyId_userId_report_name_key" ON "SavedFilter"("companyId", "userId", "report", "name");
CREATE INDEX "Account_companyId_costCentre_idx" ON "Account"("companyId", "costCentre") WHERE ("costCentre" IS NOT NULL);
CREATE UNIQUE INDEX "Account_companyId_number_controlAccount_key" ON "Account"("companyId", "number", "controlAccount");

ALTER TABLE "FiscalYear" ADD CONSTRAINT "FiscalYear_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_controlAccount_fkey" FOREIGN KEY ("companyId", "controlAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_nonDeductibleAccount_fkey" FOREIGN KEY ("companyId", "nonDeductibleAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "DefaultAccount" ADD CONSTRAINT "DefaultAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Partner" ADD CONSTRAINT "Partner_companyId_number_fkey" FOREIGN KEY ("companyId", "number") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_taxAccount_fkey" FOREIGN KEY ("companyId", "taxAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_selfAssessedAccount_fkey" FOREIGN KEY ("companyId", "selfAssessedAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_discountAccount_fkey" FOREIGN KEY ("companyId", "discountAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxRate" ADD CONSTRAINT "TaxRate_companyId_code_fkey" FOREIGN KEY ("companyId", "code") REFERENCES "TaxCode"("companyId", "code") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "VoucherType" ADD CONSTRAINT "VoucherType_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "VoucherType" ADD CONSTRAINT "VoucherType_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Bank" ADD CONSTRAINT "Bank_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Dimension" ADD CONSTRAINT "Dimension_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Credential" ADD CONSTRAINT "Credential_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "IdempotencyKey" ADD CONSTRAINT "IdempotencyKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Job" ADD CONSTRAINT "Job_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Job" ADD CONSTRAINT "Job_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Change" ADD CONSTRAINT "Change_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "File" ADD CONSTRAINT "File_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SavedFilter" ADD CONSTRAINT "SavedFilter_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SavedFilter" ADD CONSTRAINT "SavedFilter_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SecondFactor" ADD CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Each transaction names its company and its user in two settings.

CREATE FUNCTION current_company() RETURNS uuid LANGUAGE sql STABLE
RETURN nullif(current_setting('kontor.company', true), '')::uuid;

-- Shows and takes only the rows of that company. FORCE binds the table's owner too.
CREATE PROCEDURE isolate_by_company(VARIADIC tables text[]) LANGUAGE plpgsql AS $$
DECLARE
  target text;
BEGIN
  FOREACH target IN ARRAY tables LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
    EXECUTE format(
      'CREATE POLICY own_company ON %I USING ("companyId" = (SELECT current_company()))', target);
  END LOOP;
END $$;

CALL isolate_by_company(
  'File', 'SavedFilter', 'FiscalYear', 'Account', 'DefaultAccount', 'Partner', 'TaxCode',
  'TaxRate', 'VoucherType', 'Bank', 'Dimension'
);

-- With no policy for UPDATE and DELETE, the change log can only grow.
ALTER TABLE "Change" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;

CREATE POLICY appending ON "Change" FOR INSERT WITH CHECK (true);

CREATE POLICY own_company ON "Change" FOR SELECT
  USING ("companyId" IS NULL OR "companyId" = (SELECT current_company()));

-- Numbers become text, so that no reader turns an amount into a binary fraction.
CREATE FUNCTION logged_form(whole jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT jsonb_object_agg(
    key, CASE jsonb_typeof(value) WHEN 'number' THEN to_jsonb(value::text) ELSE value END)
  FROM jsonb_each(whole - '{companyId,version,passwordHash,payslipPassword,secretHash,secret,content}'::text[])
  WHERE value <> 'null'
);

CREATE FUNCTION log_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  before jsonb := to_jsonb(OLD) - 'version';
  after jsonb := to_jsonb(NEW) - 'version';
  latest jsonb := coalesce(after, before);
  company_column text := CASE TG_TABLE_NAME WHEN 'Company' THEN 'id' ELSE 'companyId' END;
BEGIN
  IF before IS DISTINCT FROM after THEN
    INSERT INTO "Change" ("companyId", "userId", subject, key, before, after)
    VALUES (
      (latest ->> company_column)::uuid,
      nullif(current_setting('kontor.user', true), '')::uuid,
      TG_ARGV[0],
      latest ->> TG_ARGV[1],
      logged_form(before),
      logged_form(after)
    );
  END IF;
  RETURN NULL;
END $$;

-- Logs a table's rows under a subject and a key. In the condition, ROW stands for the row.
CREATE PROCEDURE log_changes(
  target text, subject text, key_column text, condition text DEFAULT 'true'
) LANGUAGE plpgsql AS $$
DECLARE
  template text := 'CREATE TRIGGER %I AFTER %s ON %I FOR EACH ROW WHEN (%s)
                    EXECUTE FUNCTION log_change(%L, %L)';
BEGIN
  EXECUTE format(template, 'log_written_' || subject, 'INSERT OR UPDATE', target,
                 replace(condition, 'ROW.', 'NEW.'), subject, key_column);
  EXECUTE format(template, 'log_deleted_' || subject, 'DELETE', target,
                 replace(condition, 'ROW.', 'OLD.'), subject, key_column);
END $$;

CALL log_changes('User', 'user', 'id');
CALL log_changes('Credential', 'user', 'userId', $$ROW.kind = 'token'$$);

CREATE TRIGGER log_confirmed AFTER UPDATE ON "SecondFactor"
  FOR EACH ROW WHEN (OLD."lastStep" IS NULL) EXECUTE FUNCTION log_change('second-factor', 'userId');

CREATE TRIGGER log_removed AFTER DELETE ON "SecondFactor"
  FOR EACH ROW WHEN (OLD."lastStep" IS NOT NULL) EXECUTE FUNCTION log_change('second-factor', 'userId');

CALL log_changes('Membership', 'member', 'userId');
CALL log_changes('Company', 'company', 'id');
CALL log_changes('FiscalYear', 'fiscal-year', 'id');
CALL log_changes('Account', 'account', 'number', 'ROW."controlAccount" IS NULL');
CALL log_changes('Account', 'partner', 'number', 'ROW."controlAccount" IS NOT NULL');
CALL log_changes('Partner', 'partner', 'number');
CALL log_changes('DefaultAccount', 'default-account', 'purpose');
CALL log_changes('TaxCode', 'tax-code', 'code');
CALL log_changes('TaxRate', 'tax-code', 'code');
CALL log_changes('VoucherType', 'voucher-type', 'code');
CALL log_changes('Bank', 'bank', 'id');
CALL log_changes('Dimension', 'branch', 'code', $$ROW.kind = 'branch'$$);
CALL log_changes('Dimension', 'cost-centre', 'code', $$ROW.kind = 'costCentre'$$);
CALL log_changes('Dimension', 'cost-object', 'code', $$ROW.kind = 'costObject'$$);

CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%', TG_ARGV[0] USING ERRCODE = 'check_violation';
END $$;

CREATE TRIGGER keep_content BEFORE UPDATE ON "File"
  FOR EACH ROW EXECUTE FUNCTION refuse('a generated file cannot be changed');

-- For a bulk load, whose rows only its own transaction sees. A small sample is enough and quick.
CREATE FUNCTION analyse_table(target regclass) RETURNS void LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog SET default_statistics_target = 10 AS $$
BEGIN
  EXECUTE format('ANALYZE (SKIP_LOCKED) %s', target);
END $$;

ALTER TABLE "FiscalYear" ADD CONSTRAINT at_most_twelve_months
  CHECK (start < "end" AND "end" < start + interval '1 year');

ALTER TABLE "Account" ADD CONSTRAINT partner_has_control_account
  CHECK ((kind IN ('ledger', 'money')) = ("controlAccount" IS NULL));

ALTER TABLE "Dimension" ADD CONSTRAINT "Dimension_area_of_cost_centre"
  CHECK ("functionalArea" IS NULL OR kind = 'costCentre');
