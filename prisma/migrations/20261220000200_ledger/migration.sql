CREATE TYPE "Side" AS ENUM ('debit', 'credit');
CREATE TYPE "LineRole" AS ENUM ('account', 'contra', 'tax', 'discount', 'exchange');

CREATE TABLE "PeriodLock" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "finalised" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "PeriodLock_pkey" PRIMARY KEY ("companyId","month")
);

CREATE TABLE "Batch" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "isEntry" BOOLEAN NOT NULL DEFAULT false,
    "owner" TEXT,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "closedAt" TIMESTAMPTZ(3),
    "controlTotal" DECIMAL(18,2),
    "voucherCount" INTEGER,
    "total" DECIMAL(22,2),
    "entered" DECIMAL(22,2),
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Batch_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Voucher" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "batchId" UUID NOT NULL,
    "fiscalYearId" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "reference" TEXT,
    "date" DATE NOT NULL,
    "postingDate" DATE NOT NULL,
    "yearEnd" BOOLEAN NOT NULL DEFAULT false,
    "text" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "side" "Side" NOT NULL,
    "contraAccount" TEXT,
    "amount" DECIMAL(18,2) NOT NULL,
    "taxCode" TEXT,
    "taxAmount" DECIMAL(18,2) NOT NULL,
    "currency" TEXT,
    "exchangeRate" DECIMAL(18,8),
    "foreignAmount" DECIMAL(18,2),
    "ownVatId" TEXT,
    "partnerVatId" TEXT,
    "owner" TEXT,
    "reversesId" UUID,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "journalNumber" INTEGER,
    "hash" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Voucher_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Line" (
    "companyId" UUID NOT NULL,
    "voucherId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "postingDate" DATE NOT NULL,
    "yearEnd" BOOLEAN NOT NULL,
    "opening" BOOLEAN NOT NULL DEFAULT false,
    "role" "LineRole" NOT NULL,
    "account" TEXT NOT NULL,
    "contraAccount" TEXT,
    "side" "Side" NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "foreignAmount" DECIMAL(18,2),
    "taxCode" TEXT,
    "taxRate" DECIMAL(7,4),
    "taxAmount" DECIMAL(18,2),
    "text" TEXT,
    "branch" TEXT,
    "costCentre" TEXT,
    "costObject" TEXT,
    "serviceDate" DATE,
    "spreadFrom" TEXT,
    "spreadTo" TEXT,

    CONSTRAINT "Line_pkey" PRIMARY KEY ("companyId","voucherId","position")
);

CREATE TABLE "AccountBalance" (
    "companyId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "yearEnd" BOOLEAN NOT NULL,
    "batchId" UUID NOT NULL,
    "closed" BOOLEAN NOT NULL,
    "debit" DECIMAL(22,2) NOT NULL,
    "credit" DECIMAL(22,2) NOT NULL,
    "lineCount" INTEGER NOT NULL,
    "openingDebit" DECIMAL(22,2) NOT NULL,
    "openingCredit" DECIMAL(22,2) NOT NULL,

    CONSTRAINT "AccountBalance_pkey" PRIMARY KEY ("companyId","account","month","yearEnd","batchId")
);

CREATE TABLE "PartnerBalance" (
    "companyId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "yearEnd" BOOLEAN NOT NULL,
    "batchId" UUID NOT NULL,
    "closed" BOOLEAN NOT NULL,
    "controlAccount" TEXT NOT NULL,
    "debit" DECIMAL(22,2) NOT NULL,
    "credit" DECIMAL(22,2) NOT NULL,
    "lineCount" INTEGER NOT NULL,
    "openingDebit" DECIMAL(22,2) NOT NULL,
    "openingCredit" DECIMAL(22,2) NOT NULL,

    CONSTRAINT "PartnerBalance_pkey" PRIMARY KEY ("companyId","account","month","yearEnd","batchId")
);

CREATE TABLE "TaxBalance" (
    "companyId" UUID NOT NULL,
    "taxCode" TEXT NOT NULL,
    "taxRate" DECIMAL(7,4) NOT NULL,
    "month" TEXT NOT NULL,
    "yearEnd" BOOLEAN NOT NULL,
    "batchId" UUID NOT NULL,
    "closed" BOOLEAN NOT NULL,
    "base" DECIMAL(22,2) NOT NULL,
    "tax" DECIMAL(22,2) NOT NULL,
    "lineCount" INTEGER NOT NULL,

    CONSTRAINT "TaxBalance_pkey" PRIMARY KEY ("companyId","taxCode","taxRate","month","yearEnd","batchId")
);

CREATE TABLE "OpenItem" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "voucherId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "account" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "text" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "openAmount" DECIMAL(18,2) NOT NULL,
    "currency" TEXT,
    "foreignAmount" DECIMAL(18,2),
    "openForeignAmount" DECIMAL(18,2),
    "dueDate" DATE NOT NULL,
    "discountUntil" DATE,
    "discountPercent" DECIMAL(7,4),
    "secondDiscountUntil" DATE,
    "secondDiscountPercent" DECIMAL(7,4),
    "discountableAmount" DECIMAL(18,2),
    "taxedLikeItemId" UUID,
    "openingTaxCode" TEXT,
    "openingTaxRate" DECIMAL(7,4),
    "version" INTEGER NOT NULL DEFAULT 1,
    "reservedBy" TEXT,

    CONSTRAINT "OpenItem_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Clearing" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "voucherId" UUID,
    "date" DATE NOT NULL,
    "itemId" UUID NOT NULL,
    "sourceId" UUID NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "foreignAmount" DECIMAL(18,2),
    "discount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "Clearing_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "CostEntry" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "owner" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "text" TEXT NOT NULL,
    "branch" TEXT,
    "costCentre" TEXT,
    "costObject" TEXT,
    "replaces" TEXT,

    CONSTRAINT "CostEntry_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "ExchangeRate" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "rate" DECIMAL(18,8) NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "ExchangeRate_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "StandardText" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "StandardText_pkey" PRIMARY KEY ("companyId","code")
);

CREATE TABLE "Template" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "keyword" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "entry" JSONB NOT NULL,
    "nextDate" DATE,
    "dueDay" INTEGER,
    "everyMonths" INTEGER NOT NULL DEFAULT 1,
    "lastDate" DATE,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Template_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Receipt" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "voucherId" UUID,
    "name" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Receipt_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "StatementAccount" (
    "companyId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "position" TEXT,
    "functionalArea" "FunctionalArea",

    CONSTRAINT "StatementAccount_pkey" PRIMARY KEY ("companyId","account")
);

CREATE TABLE "RebookingRule" (
    "companyId" UUID NOT NULL,
    "prefix" TEXT NOT NULL,
    "voucherType" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "clearingAccount" TEXT NOT NULL,
    "accrualAccount" TEXT NOT NULL,
    "deferralAccount" TEXT NOT NULL,
    "suspenseAccount" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "RebookingRule_pkey" PRIMARY KEY ("companyId","prefix")
);

CREATE TABLE "RebookingRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "log" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "undoneAt" TIMESTAMPTZ(3),

    CONSTRAINT "RebookingRun_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "RebookedLine" (
    "companyId" UUID NOT NULL,
    "voucherId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "runId" UUID NOT NULL,

    CONSTRAINT "RebookedLine_pkey" PRIMARY KEY ("companyId","voucherId","position")
);

CREATE TABLE "DunningSettings" (
    "companyId" UUID NOT NULL,
    "levels" JSONB NOT NULL,
    "interestRates" JSONB NOT NULL,
    "minimum" DECIMAL(18,2) NOT NULL,
    "paymentDays" INTEGER NOT NULL,
    "postCharges" BOOLEAN NOT NULL,
    "feeAccount" TEXT NOT NULL,
    "interestAccount" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "DunningSettings_pkey" PRIMARY KEY ("companyId")
);

CREATE TABLE "DunningBlock" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "openItemId" UUID,
    "reason" TEXT NOT NULL,
    "until" DATE,

    CONSTRAINT "DunningBlock_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "DunningRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "letterCount" INTEGER NOT NULL,
    "total" DECIMAL(22,2) NOT NULL,
    "posted" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "DunningRun_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "CustomerLetter" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "paymentItemId" UUID,
    "content" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CustomerLetter_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Reminder" (
    "companyId" UUID NOT NULL,
    "letterId" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "level" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "open" DECIMAL(22,2) NOT NULL,
    "fee" DECIMAL(18,2) NOT NULL,
    "interest" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "Reminder_pkey" PRIMARY KEY ("companyId","letterId")
);

CREATE TABLE "RemindedItem" (
    "companyId" UUID NOT NULL,
    "letterId" UUID NOT NULL,
    "openItemId" UUID NOT NULL,
    "level" INTEGER,
    "interest" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "RemindedItem_pkey" PRIMARY KEY ("companyId","letterId","openItemId")
);

CREATE UNIQUE INDEX "Batch_companyId_createdById_key" ON "Batch"("companyId", "createdById") WHERE ("isEntry" AND ("closedAt" IS NULL));
CREATE INDEX "Voucher_companyId_batchId_id_idx" ON "Voucher"("companyId", "batchId", "id");
CREATE INDEX "Voucher_companyId_number_idx" ON "Voucher"("companyId", "number");
CREATE INDEX "Voucher_companyId_owner_idx" ON "Voucher"("companyId", "owner") WHERE (owner IS NOT NULL);
CREATE UNIQUE INDEX "Voucher_companyId_journalNumber_key" ON "Voucher"("companyId", "journalNumber");
CREATE UNIQUE INDEX "Voucher_companyId_reversesId_key" ON "Voucher"("companyId", "reversesId");
CREATE INDEX "Line_companyId_account_postingDate_voucherId_position_idx" ON "Line"("companyId", "account", "postingDate", "voucherId", "position");
CREATE INDEX "Line_companyId_postingDate_voucherId_position_idx" ON "Line"("companyId", "postingDate", "voucherId", "position");
CREATE INDEX "Line_companyId_serviceDate_idx" ON "Line"("companyId", "serviceDate") WHERE ("serviceDate" IS NOT NULL);
CREATE INDEX "Line_companyId_spreadFrom_idx" ON "Line"("companyId", "spreadFrom") WHERE ("spreadFrom" IS NOT NULL);
CREATE INDEX "OpenItem_companyId_account_number_idx" ON "OpenItem"("companyId", "account", "number");
CREATE INDEX "OpenItem_companyId_account_id_idx" ON "OpenItem"("companyId", "account", "id") WHERE ("openAmount" <> (0)::numeric);
CREATE UNIQUE INDEX "OpenItem_companyId_voucherId_position_key" ON "OpenItem"("companyId", "voucherId", "position");
CREATE INDEX "Clearing_companyId_voucherId_idx" ON "Clearing"("companyId", "voucherId");
CREATE INDEX "Clearing_companyId_itemId_idx" ON "Clearing"("companyId", "itemId");
CREATE INDEX "Clearing_companyId_sourceId_idx" ON "Clearing"("companyId", "sourceId");
CREATE INDEX "CostEntry_companyId_date_idx" ON "CostEntry"("companyId", "date");
CREATE INDEX "CostEntry_companyId_owner_idx" ON "CostEntry"("companyId", "owner");
CREATE UNIQUE INDEX "ExchangeRate_companyId_currency_date_key" ON "ExchangeRate"("companyId", "currency", "date");
CREATE INDEX "Receipt_companyId_voucherId_idx" ON "Receipt"("companyId", "voucherId");
CREATE INDEX "Receipt_companyId_sha256_idx" ON "Receipt"("companyId", "sha256");
CREATE INDEX "PartnerBalance_companyId_month_idx" ON "PartnerBalance"("companyId", "month");
CREATE INDEX "Line_companyId_taxCode_postingDate_idx" ON "Line"("companyId", "taxCode", "postingDate") WHERE ("taxCode" IS NOT NULL);
CREATE INDEX "RebookedLine_companyId_runId_idx" ON "RebookedLine"("companyId", "runId");
CREATE INDEX "DunningBlock_companyId_account_idx" ON "DunningBlock"("companyId", "account");
CREATE UNIQUE INDEX "DunningRun_companyId_number_key" ON "DunningRun"("companyId", "number");
CREATE INDEX "CustomerLetter_companyId_paymentItemId_idx" ON "CustomerLetter"("companyId", "paymentItemId");
CREATE INDEX "Reminder_companyId_runId_idx" ON "Reminder"("companyId", "runId");
CREATE INDEX "RemindedItem_companyId_openItemId_idx" ON "RemindedItem"("companyId", "openItemId");

ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_openingTaxCode_fkey" FOREIGN KEY ("companyId", "openingTaxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PeriodLock" ADD CONSTRAINT "PeriodLock_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_batchId_fkey" FOREIGN KEY ("companyId", "batchId") REFERENCES "Batch"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_fiscalYearId_fkey" FOREIGN KEY ("companyId", "fiscalYearId") REFERENCES "FiscalYear"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_type_fkey" FOREIGN KEY ("companyId", "type") REFERENCES "VoucherType"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_reversesId_fkey" FOREIGN KEY ("companyId", "reversesId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_voucherId_position_fkey" FOREIGN KEY ("companyId", "voucherId", "position") REFERENCES "Line"("companyId", "voucherId", "position") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_itemId_fkey" FOREIGN KEY ("companyId", "itemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_sourceId_fkey" FOREIGN KEY ("companyId", "sourceId") REFERENCES "OpenItem"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "CostEntry" ADD CONSTRAINT "CostEntry_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "ExchangeRate" ADD CONSTRAINT "ExchangeRate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "StandardText" ADD CONSTRAINT "StandardText_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Template" ADD CONSTRAINT "Template_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Receipt" ADD CONSTRAINT "Receipt_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Receipt" ADD CONSTRAINT "Receipt_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PartnerBalance" ADD CONSTRAINT "PartnerBalance_companyId_account_controlAccount_fkey" FOREIGN KEY ("companyId", "account", "controlAccount") REFERENCES "Account"("companyId", "number", "controlAccount") ON DELETE RESTRICT ON UPDATE RESTRICT;
ALTER TABLE "StatementAccount" ADD CONSTRAINT "StatementAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_voucherType_fkey" FOREIGN KEY ("companyId", "voucherType") REFERENCES "VoucherType"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_clearingAccount_fkey" FOREIGN KEY ("companyId", "clearingAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_accrualAccount_fkey" FOREIGN KEY ("companyId", "accrualAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_deferralAccount_fkey" FOREIGN KEY ("companyId", "deferralAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_suspenseAccount_fkey" FOREIGN KEY ("companyId", "suspenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookingRun" ADD CONSTRAINT "RebookingRun_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookedLine" ADD CONSTRAINT "RebookedLine_companyId_voucherId_position_fkey" FOREIGN KEY ("companyId", "voucherId", "position") REFERENCES "Line"("companyId", "voucherId", "position") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RebookedLine" ADD CONSTRAINT "RebookedLine_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "RebookingRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_companyId_letterId_fkey" FOREIGN KEY ("companyId", "letterId") REFERENCES "CustomerLetter"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "DunningRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "RemindedItem" ADD CONSTRAINT "RemindedItem_companyId_letterId_fkey" FOREIGN KEY ("companyId", "letterId") REFERENCES "Reminder"("companyId", "letterId") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'PeriodLock', 'Batch', 'Voucher', 'Line', 'AccountBalance', 'PartnerBalance', 'TaxBalance',
  'OpenItem', 'Clearing', 'CostEntry', 'ExchangeRate', 'StandardText', 'Template', 'Receipt',
  'StatementAccount', 'RebookingRule', 'RebookingRun', 'RebookedLine', 'DunningSettings',
  'DunningBlock', 'DunningRun', 'CustomerLetter', 'Reminder', 'RemindedItem'
);

CALL log_changes('ExchangeRate', 'exchange-rate', 'id');
CALL log_changes('StandardText', 'standard-text', 'code');
CALL log_changes('Template', 'template', 'id');
CALL log_changes('Receipt', 'receipt', 'id');
CALL log_changes('PeriodLock', 'period-lock', 'month');
CALL log_changes('Batch', 'batch', 'id');

-- Vouchers come and go by the thousand, so they are logged once a statement, by their head.
CREATE FUNCTION log_vouchers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Change" ("companyId", "userId", subject, key, before, after)
  SELECT "companyId", nullif(current_setting('kontor.user', true), '')::uuid, 'voucher', id,
         CASE WHEN TG_OP = 'DELETE' THEN head END, CASE WHEN TG_OP = 'INSERT' THEN head END
  FROM (
    SELECT "companyId", id, jsonb_build_object(
      'type', type, 'number', number, 'reference', reference, 'date', date,
      'postingDate', "postingDate", 'account', account, 'contraAccount', "contraAccount",
      'amount', amount::text, 'taxCode', "taxCode", 'text', text) AS head
    FROM vouchers OFFSET 0
  ) heads;
  RETURN NULL;
END $$;

CREATE TRIGGER log_inserted AFTER INSERT ON "Voucher"
  REFERENCING NEW TABLE AS vouchers EXECUTE FUNCTION log_vouchers();

CREATE TRIGGER log_deleted AFTER DELETE ON "Voucher"
  REFERENCING OLD TABLE AS vouchers EXECUTE FUNCTION log_vouchers();

-- Closing is logged once, with the batch.
CREATE TRIGGER log_corrected AFTER UPDATE ON "Voucher"
  FOR EACH ROW WHEN (NEW."journalNumber" IS NULL) EXECUTE FUNCTION log_change('voucher', 'id');

-- Lines, items and clearings come and go with their voucher. What people change later is logged.
CREATE TRIGGER log_corrected AFTER UPDATE ON "Line"
  FOR EACH ROW EXECUTE FUNCTION log_change('voucher', 'voucherId');

CREATE TRIGGER log_changed AFTER UPDATE OF version ON "OpenItem"
  FOR EACH ROW EXECUTE FUNCTION log_change('open-item', 'id');

CALL log_changes('Clearing', 'clearing', 'itemId', 'ROW."voucherId" IS NULL');

-- What must never happen to the books, and the sums that follow the lines.
-- The triggers on lines work once a statement, so all lines of a voucher go in one statement.

ALTER TABLE "Voucher" ADD CONSTRAINT closed_is_chained
  CHECK (("journalNumber" IS NULL) = (hash IS NULL) AND "journalNumber" > 0);

ALTER TABLE "Line" ADD CONSTRAINT tax_is_complete
  CHECK (num_nulls("taxCode", "taxRate", "taxAmount") IN (0, 3));

-- A clearing that left out the foreign amount would empty it, so this also keeps currencies apart.
ALTER TABLE "OpenItem" ADD CONSTRAINT currency_is_complete
  CHECK (num_nulls(currency, "foreignAmount", "openForeignAmount") IN (0, 3));

CREATE TRIGGER start_staged BEFORE INSERT ON "Voucher"
  FOR EACH ROW WHEN (NEW."journalNumber" IS NOT NULL)
  EXECUTE FUNCTION refuse('a voucher is staged before it is closed');

CREATE TRIGGER keep_closed BEFORE UPDATE OR DELETE ON "Voucher"
  FOR EACH ROW WHEN (OLD."journalNumber" IS NOT NULL)
  EXECUTE FUNCTION refuse('a closed voucher cannot be changed');

CREATE TRIGGER keep_batch BEFORE UPDATE OF "batchId" ON "Voucher"
  FOR EACH ROW EXECUTE FUNCTION refuse('a voucher stays in its batch');

CREATE TRIGGER keep_closed BEFORE UPDATE OR DELETE ON "Batch"
  FOR EACH ROW WHEN (OLD."closedAt" IS NOT NULL)
  EXECUTE FUNCTION refuse('a closed batch cannot be changed');

CREATE TRIGGER keep_all BEFORE TRUNCATE ON "Line"
  EXECUTE FUNCTION refuse('the journal cannot be emptied');

-- Sums are written in the order of their keys, so that two postings cannot deadlock.
CREATE FUNCTION add_to_sums(lines "Line"[], factor int, is_closed boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  WITH moves AS MATERIALIZED (
    SELECT "companyId", account, "taxCode", "taxRate", to_char("postingDate", 'YYYY-MM') AS month,
           "yearEnd", opening,
           CASE WHEN is_closed THEN '00000000-0000-0000-0000-000000000000' ELSE (
             SELECT "batchId" FROM "Voucher"
             WHERE "companyId" = line."companyId" AND id = line."voucherId")
           END AS "batchId",
           factor * coalesce(sum(amount) FILTER (WHERE side = 'debit'), 0) AS debit,
           factor * coalesce(sum(amount) FILTER (WHERE side = 'credit'), 0) AS credit,
           factor * sum(CASE side WHEN 'debit' THEN "taxAmount" ELSE -"taxAmount" END) AS tax,
           factor * count(*) AS count
    FROM unnest(lines) line
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8
  ), placed AS MATERIALIZED (
    SELECT *, debit * opening::int AS "openingDebit", credit * opening::int AS "openingCredit",
           (SELECT "controlAccount" FROM "Account"
            WHERE "companyId" = moves."companyId" AND number = account) AS control
    FROM moves
  ), partners AS (
    INSERT INTO "PartnerBalance" AS sums
      ("companyId", account, month, "yearEnd", "batchId", "controlAccount", closed,
       debit, credit, "lineCount", "openingDebit", "openingCredit")
    SELECT "companyId", account, month, "yearEnd", "batchId", control, is_closed,
           sum(debit), sum(credit), sum(count), sum("openingDebit"), sum("openingCredit")
    FROM placed WHERE control IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ("companyId", account, month, "yearEnd", "batchId") DO UPDATE SET
      debit = sums.debit + excluded.debit,
      credit = sums.credit + excluded.credit,
      "lineCount" = sums."lineCount" + excluded."lineCount",
      "openingDebit" = sums."openingDebit" + excluded."openingDebit",
      "openingCredit" = sums."openingCredit" + excluded."openingCredit"
  ), taxes AS (
    INSERT INTO "TaxBalance" AS sums
      ("companyId", "taxCode", "taxRate", month, "yearEnd", "batchId", closed, base, tax, "lineCount")
    SELECT "companyId", "taxCode", "taxRate", month, "yearEnd", "batchId", is_closed,
           sum(debit - credit), sum(tax), sum(count)
    FROM moves WHERE "taxCode" IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6
    ON CONFLICT ("companyId", "taxCode", "taxRate", month, "yearEnd", "batchId") DO UPDATE SET
      base = sums.base + excluded.base,
      tax = sums.tax + excluded.tax,
      "lineCount" = sums."lineCount" + excluded."lineCount"
  )
  INSERT INTO "AccountBalance" AS sums
    ("companyId", account, month, "yearEnd", "batchId", closed,
     debit, credit, "lineCount", "openingDebit", "openingCredit")
  SELECT "companyId", coalesce(control, account), month, "yearEnd", "batchId", is_closed,
         sum(debit), sum(credit), sum(count), sum("openingDebit"), sum("openingCredit")
  FROM placed
  GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
  ON CONFLICT ("companyId", account, month, "yearEnd", "batchId") DO UPDATE SET
    debit = sums.debit + excluded.debit,
    credit = sums.credit + excluded.credit,
    "lineCount" = sums."lineCount" + excluded."lineCount",
    "openingDebit" = sums."openingDebit" + excluded."openingDebit",
    "openingCredit" = sums."openingCredit" + excluded."openingCredit";
END $$;

-- A sum whose last line has gone is deleted, or every batch would leave its empty sums behind.
CREATE FUNCTION drop_sum() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
BEGIN
  CASE TG_TABLE_NAME
    WHEN 'AccountBalance' THEN DELETE FROM "AccountBalance" WHERE ctid = NEW.ctid;
    WHEN 'PartnerBalance' THEN DELETE FROM "PartnerBalance" WHERE ctid = NEW.ctid;
    WHEN 'TaxBalance' THEN DELETE FROM "TaxBalance" WHERE ctid = NEW.ctid;
  END CASE;
  RETURN NULL;
END $$;

CREATE TRIGGER drop_empty AFTER UPDATE ON "AccountBalance"
  FOR EACH ROW WHEN (NEW."lineCount" = 0) EXECUTE FUNCTION drop_sum();

CREATE TRIGGER drop_empty AFTER UPDATE ON "PartnerBalance"
  FOR EACH ROW WHEN (NEW."lineCount" = 0) EXECUTE FUNCTION drop_sum();

CREATE TRIGGER drop_empty AFTER UPDATE ON "TaxBalance"
  FOR EACH ROW WHEN (NEW."lineCount" = 0) EXECUTE FUNCTION drop_sum();

-- The plans are cached while the tables may still be tiny, so they are told to use the keys.
CREATE FUNCTION follow_lines() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
DECLARE
  added "Line"[];
  removed "Line"[];
  fault record;
BEGIN
  IF TG_OP <> 'DELETE' THEN added := ARRAY(SELECT line::"Line" FROM new_lines line); END IF;
  IF TG_OP <> 'INSERT' THEN removed := ARRAY(SELECT line::"Line" FROM old_lines line); END IF;

  -- Every voucher was balanced before, so it is enough that the difference is.
  SELECT * INTO fault FROM (
    SELECT "voucherId",
           sum(factor * CASE side WHEN 'debit' THEN amount ELSE -amount END) AS imbalance,
           (SELECT "journalNumber" FROM "Voucher" voucher
            WHERE voucher."companyId" = changed."companyId" AND id = "voucherId") AS number
    FROM (SELECT *, 1 AS factor FROM unnest(added)
          UNION ALL SELECT *, -1 FROM unnest(removed)) changed
    GROUP BY "companyId", "voucherId"
  ) vouchers
  WHERE imbalance <> 0 OR number IS NOT NULL;

  IF fault.number IS NOT NULL THEN
    RAISE EXCEPTION 'a closed voucher cannot be changed' USING ERRCODE = 'check_violation';
  ELSIF FOUND THEN
    RAISE EXCEPTION 'voucher % is unbalanced by %', fault."voucherId", fault.imbalance
      USING ERRCODE = 'check_violation';
  END IF;

  IF removed IS NOT NULL THEN PERFORM add_to_sums(removed, -1, false); END IF;
  IF added IS NOT NULL THEN PERFORM add_to_sums(added, 1, false); END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER follow_insert AFTER INSERT ON "Line"
  REFERENCING NEW TABLE AS new_lines EXECUTE FUNCTION follow_lines();

CREATE TRIGGER follow_update AFTER UPDATE ON "Line"
  REFERENCING OLD TABLE AS old_lines NEW TABLE AS new_lines EXECUTE FUNCTION follow_lines();

CREATE TRIGGER follow_delete AFTER DELETE ON "Line"
  REFERENCING OLD TABLE AS old_lines EXECUTE FUNCTION follow_lines();

CREATE FUNCTION follow_closing() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
DECLARE
  lines "Line"[];
  numbers record;
BEGIN
  FOR numbers IN
    SELECT "companyId", min("journalNumber") - 1 AS previous, max("journalNumber") AS last, count(*)
    FROM new_vouchers WHERE "journalNumber" IS NOT NULL GROUP BY "companyId"
  LOOP
    IF numbers.last - numbers.previous <> numbers.count OR numbers.previous > 0 AND NOT EXISTS (
      SELECT FROM "Voucher"
      WHERE "companyId" = numbers."companyId" AND "journalNumber" = numbers.previous
    ) THEN
      RAISE EXCEPTION 'journal numbers cannot have a gap' USING ERRCODE = 'check_violation';
    END IF;
  END LOOP;

  lines := ARRAY(
    SELECT unnest(ARRAY(
      SELECT line FROM "Line" line
      WHERE line."companyId" = closed."companyId" AND line."voucherId" = closed.id))
    FROM new_vouchers closed
    WHERE "journalNumber" IS NOT NULL);
  PERFORM add_to_sums(lines, -1, false), add_to_sums(lines, 1, true);
  RETURN NULL;
END $$;

CREATE TRIGGER follow_closing AFTER UPDATE ON "Voucher"
  REFERENCING NEW TABLE AS new_vouchers EXECUTE FUNCTION follow_closing();

CREATE FUNCTION follow_clearings() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off AS $$
DECLARE
  factor int := CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END;
BEGIN
  -- `sum` would pass over a missing foreign amount, which must empty the item's and so be refused.
  WITH moves AS MATERIALIZED (
    SELECT "companyId", side.id, factor * sum(side.sign * amount) AS amount,
           CASE WHEN count("foreignAmount") = count(*)
                THEN factor * sum(side.sign * "foreignAmount") END AS "foreignAmount"
    FROM clearings, LATERAL (VALUES ("itemId", -1), ("sourceId", 1)) side (id, sign)
    GROUP BY 1, 2
  )
  UPDATE "OpenItem" item SET
    "openAmount" = "openAmount" + moves.amount,
    "openForeignAmount" = "openForeignAmount" + moves."foreignAmount"
  FROM moves
  WHERE item."companyId" = moves."companyId" AND item.id = moves.id;
  RETURN NULL;
END $$;

CREATE TRIGGER follow_insert AFTER INSERT ON "Clearing"
  REFERENCING NEW TABLE AS clearings EXECUTE FUNCTION follow_clearings();

CREATE TRIGGER follow_delete AFTER DELETE ON "Clearing"
  REFERENCING OLD TABLE AS clearings EXECUTE FUNCTION follow_clearings();

CREATE TRIGGER keep_amount BEFORE UPDATE OF amount, "itemId", "sourceId" ON "Clearing"
  FOR EACH ROW EXECUTE FUNCTION refuse('a clearing is undone by another, not changed');

CREATE FUNCTION keep_receipt() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "Voucher"
    WHERE "companyId" = OLD."companyId" AND id = OLD."voucherId" AND "journalNumber" IS NOT NULL
  ) THEN
    RAISE EXCEPTION 'the receipt of a closed voucher stays' USING ERRCODE = 'check_violation';
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER keep_closed BEFORE UPDATE OR DELETE ON "Receipt"
  FOR EACH ROW EXECUTE FUNCTION keep_receipt();

-- The search for vouchers. The extension may be installed already, and in any schema.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE FUNCTION searched_text(number text, reference text, text text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN lower(number || ' ' || coalesce(reference, '') || ' ' || text);

DO $$ BEGIN
  EXECUTE format(
    'CREATE INDEX "Voucher_search" ON "Voucher"
     USING gin (searched_text(number, reference, text) %s.gin_trgm_ops)
     WITH (gin_pending_list_limit = 1024)',
    (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
END $$;

-- Under row-level security LIKE cannot use an index, so this runs as the owner and names the company itself.
CREATE FUNCTION vouchers_containing(pattern text, most int) RETURNS SETOF uuid
LANGUAGE plpgsql STABLE SECURITY DEFINER
SET search_path FROM CURRENT SET enable_seqscan = off SET enable_indexscan = off
SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY
    SELECT id FROM "Voucher"
    WHERE "companyId" = current_company() AND searched_text(number, reference, text) LIKE lower(pattern)
    LIMIT most;
END $$;

-- The rebooking rests on these fields, so they stay until its run is undone.
CREATE FUNCTION keep_rebooked() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "RebookedLine"
    WHERE ("companyId", "voucherId", position) = (OLD."companyId", OLD."voucherId", OLD.position)
  ) THEN
    RAISE EXCEPTION 'a rebooked line cannot be changed' USING ERRCODE = 'foreign_key_violation';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER keep_rebooked BEFORE UPDATE ON "Line" FOR EACH ROW
  WHEN ((OLD."postingDate", OLD."serviceDate", OLD.branch, OLD."costCentre", OLD."costObject")
    IS DISTINCT FROM (NEW."postingDate", NEW."serviceDate", NEW.branch, NEW."costCentre", NEW."costObject"))
  EXECUTE FUNCTION keep_rebooked();

CALL log_changes('StatementAccount', 'statement-account', 'account');
CALL log_changes('RebookingRule', 'rebooking-rule', 'prefix');
CALL log_changes('RebookingRun', 'rebooking-run', 'id');

CREATE TRIGGER keep_written BEFORE UPDATE OR DELETE ON "CustomerLetter"
  FOR EACH ROW EXECUTE FUNCTION refuse('a letter cannot be changed');

CALL log_changes('DunningSettings', 'dunning-settings', 'companyId');
CALL log_changes('DunningBlock', 'dunning-block', 'id');
CALL log_changes('DunningRun', 'dunning-run', 'id');

ALTER TABLE "StatementAccount" ADD CONSTRAINT "StatementAccount_says_something"
  CHECK (num_nonnulls(position, "functionalArea") > 0);

ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_opening_tax_whole"
  CHECK (num_nulls("openingTaxCode", "openingTaxRate") IN (0, 2));
