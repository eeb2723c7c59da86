-- CreateEnum
CREATE TYPE "Country" AS ENUM ('AT', 'DE');

-- CreateEnum
CREATE TYPE "Chart" AS ENUM ('EKR', 'SKR03', 'SKR04');

-- CreateEnum
CREATE TYPE "AccountKind" AS ENUM ('ledger', 'money', 'customer', 'supplier', 'both');

-- CreateEnum
CREATE TYPE "AccountType" AS ENUM ('asset', 'liability', 'equity', 'revenue', 'expense');

-- CreateEnum
CREATE TYPE "TaxDirection" AS ENUM ('output', 'input');

-- CreateEnum
CREATE TYPE "DimensionKind" AS ENUM ('branch', 'costCentre', 'costObject');

-- CreateEnum
CREATE TYPE "Side" AS ENUM ('debit', 'credit');

-- CreateEnum
CREATE TYPE "LineRole" AS ENUM ('account', 'contra', 'tax', 'discount', 'exchange');

-- CreateEnum
CREATE TYPE "CredentialKind" AS ENUM ('session', 'token');

-- CreateEnum
CREATE TYPE "JobState" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');

-- CreateTable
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

-- CreateTable
CREATE TABLE "FiscalYear" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "start" DATE NOT NULL,
    "end" DATE NOT NULL,

    CONSTRAINT "FiscalYear_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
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

-- CreateTable
CREATE TABLE "DefaultAccount" (
    "companyId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "DefaultAccount_pkey" PRIMARY KEY ("companyId","purpose")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "TaxRate" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "rate" DECIMAL(7,4) NOT NULL,

    CONSTRAINT "TaxRate_pkey" PRIMARY KEY ("companyId","code","validFrom")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "Dimension" (
    "companyId" UUID NOT NULL,
    "kind" "DimensionKind" NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Dimension_pkey" PRIMARY KEY ("companyId","kind","code")
);

-- CreateTable
CREATE TABLE "PeriodLock" (
    "companyId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "finalised" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "PeriodLock_pkey" PRIMARY KEY ("companyId","month")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

    CONSTRAINT "CostEntry_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "ExchangeRate" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "rate" DECIMAL(18,8) NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "ExchangeRate_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "StandardText" (
    "companyId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "StandardText_pkey" PRIMARY KEY ("companyId","code")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "Membership" (
    "companyId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("companyId","userId")
);

-- CreateTable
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

-- CreateTable
CREATE TABLE "SecondFactor" (
    "userId" UUID NOT NULL,
    "secret" TEXT NOT NULL,
    "lastStep" INTEGER,

    CONSTRAINT "SecondFactor_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "SignInThrottle" (
    "key" TEXT NOT NULL,
    "failures" INTEGER NOT NULL,
    "failedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInThrottle_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "IdempotencyKey" (
    "userId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "requestHash" TEXT NOT NULL,
    "answer" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IdempotencyKey_pkey" PRIMARY KEY ("userId","key")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "SavedFilter" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "report" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "parameters" JSONB NOT NULL,

    CONSTRAINT "SavedFilter_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "FiscalYear_companyId_start_key" ON "FiscalYear"("companyId", "start");

-- CreateIndex
CREATE UNIQUE INDEX "Partner_companyId_number_key" ON "Partner"("companyId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Bank_companyId_iban_key" ON "Bank"("companyId", "iban");

-- CreateIndex
CREATE UNIQUE INDEX "Bank_companyId_account_key" ON "Bank"("companyId", "account");

-- CreateIndex
CREATE UNIQUE INDEX "Batch_companyId_createdById_key" ON "Batch"("companyId", "createdById") WHERE ("isEntry" AND ("closedAt" IS NULL));

-- CreateIndex
CREATE INDEX "Voucher_companyId_batchId_id_idx" ON "Voucher"("companyId", "batchId", "id");

-- CreateIndex
CREATE INDEX "Voucher_companyId_number_idx" ON "Voucher"("companyId", "number");

-- CreateIndex
CREATE INDEX "Voucher_companyId_owner_idx" ON "Voucher"("companyId", "owner") WHERE (owner IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "Voucher_companyId_journalNumber_key" ON "Voucher"("companyId", "journalNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Voucher_companyId_reversesId_key" ON "Voucher"("companyId", "reversesId");

-- CreateIndex
CREATE INDEX "Line_companyId_account_postingDate_voucherId_position_idx" ON "Line"("companyId", "account", "postingDate", "voucherId", "position");

-- CreateIndex
CREATE INDEX "Line_companyId_postingDate_voucherId_position_idx" ON "Line"("companyId", "postingDate", "voucherId", "position");

-- CreateIndex
CREATE INDEX "Line_companyId_serviceDate_idx" ON "Line"("companyId", "serviceDate") WHERE ("serviceDate" IS NOT NULL);

-- CreateIndex
CREATE INDEX "Line_companyId_spreadFrom_idx" ON "Line"("companyId", "spreadFrom") WHERE ("spreadFrom" IS NOT NULL);

-- CreateIndex
CREATE INDEX "OpenItem_companyId_account_number_idx" ON "OpenItem"("companyId", "account", "number");

-- CreateIndex
CREATE INDEX "OpenItem_companyId_account_id_idx" ON "OpenItem"("companyId", "account", "id") WHERE ("openAmount" <> (0)::numeric);

-- CreateIndex
CREATE UNIQUE INDEX "OpenItem_companyId_voucherId_position_key" ON "OpenItem"("companyId", "voucherId", "position");

-- CreateIndex
CREATE INDEX "Clearing_companyId_voucherId_idx" ON "Clearing"("companyId", "voucherId");

-- CreateIndex
CREATE INDEX "Clearing_companyId_itemId_idx" ON "Clearing"("companyId", "itemId");

-- CreateIndex
CREATE INDEX "Clearing_companyId_sourceId_idx" ON "Clearing"("companyId", "sourceId");

-- CreateIndex
CREATE INDEX "CostEntry_companyId_date_idx" ON "CostEntry"("companyId", "date");

-- CreateIndex
CREATE INDEX "CostEntry_companyId_owner_idx" ON "CostEntry"("companyId", "owner");

-- CreateIndex
CREATE UNIQUE INDEX "ExchangeRate_companyId_currency_date_key" ON "ExchangeRate"("companyId", "currency", "date");

-- CreateIndex
CREATE INDEX "Receipt_companyId_voucherId_idx" ON "Receipt"("companyId", "voucherId");

-- CreateIndex
CREATE INDEX "Receipt_companyId_sha256_idx" ON "Receipt"("companyId", "sha256");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Credential_secretHash_key" ON "Credential"("secretHash");

-- CreateIndex
CREATE INDEX "Credential_userId_idx" ON "Credential"("userId");

-- CreateIndex
CREATE INDEX "IdempotencyKey_createdAt_idx" ON "IdempotencyKey"("createdAt");

-- CreateIndex
CREATE INDEX "Job_state_idx" ON "Job"("state");

-- CreateIndex
CREATE INDEX "Change_companyId_id_idx" ON "Change"("companyId", "id");

-- CreateIndex
CREATE INDEX "Change_companyId_subject_key_idx" ON "Change"("companyId", "subject", "key");

-- CreateIndex
CREATE UNIQUE INDEX "SavedFilter_companyId_userId_report_name_key" ON "SavedFilter"("companyId", "userId", "report", "name");

-- CreateIndex
CREATE INDEX "PartnerBalance_companyId_month_idx" ON "PartnerBalance"("companyId", "month");

-- CreateIndex
CREATE INDEX "Line_companyId_taxCode_postingDate_idx" ON "Line"("companyId", "taxCode", "postingDate") WHERE ("taxCode" IS NOT NULL);

-- CreateIndex
CREATE INDEX "Account_companyId_costCentre_idx" ON "Account"("companyId", "costCentre") WHERE ("costCentre" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "Account_companyId_number_controlAccount_key" ON "Account"("companyId", "number", "controlAccount");

-- AddForeignKey
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_openingTaxCode_fkey" FOREIGN KEY ("companyId", "openingTaxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FiscalYear" ADD CONSTRAINT "FiscalYear_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_controlAccount_fkey" FOREIGN KEY ("companyId", "controlAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_companyId_nonDeductibleAccount_fkey" FOREIGN KEY ("companyId", "nonDeductibleAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultAccount" ADD CONSTRAINT "DefaultAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Partner" ADD CONSTRAINT "Partner_companyId_number_fkey" FOREIGN KEY ("companyId", "number") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_taxAccount_fkey" FOREIGN KEY ("companyId", "taxAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_selfAssessedAccount_fkey" FOREIGN KEY ("companyId", "selfAssessedAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxCode" ADD CONSTRAINT "TaxCode_companyId_discountAccount_fkey" FOREIGN KEY ("companyId", "discountAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TaxRate" ADD CONSTRAINT "TaxRate_companyId_code_fkey" FOREIGN KEY ("companyId", "code") REFERENCES "TaxCode"("companyId", "code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VoucherType" ADD CONSTRAINT "VoucherType_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VoucherType" ADD CONSTRAINT "VoucherType_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bank" ADD CONSTRAINT "Bank_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dimension" ADD CONSTRAINT "Dimension_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PeriodLock" ADD CONSTRAINT "PeriodLock_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_batchId_fkey" FOREIGN KEY ("companyId", "batchId") REFERENCES "Batch"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_fiscalYearId_fkey" FOREIGN KEY ("companyId", "fiscalYearId") REFERENCES "FiscalYear"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_type_fkey" FOREIGN KEY ("companyId", "type") REFERENCES "VoucherType"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voucher" ADD CONSTRAINT "Voucher_companyId_reversesId_fkey" FOREIGN KEY ("companyId", "reversesId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_voucherId_position_fkey" FOREIGN KEY ("companyId", "voucherId", "position") REFERENCES "Line"("companyId", "voucherId", "position") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OpenItem" ADD CONSTRAINT "OpenItem_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_itemId_fkey" FOREIGN KEY ("companyId", "itemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_companyId_sourceId_fkey" FOREIGN KEY ("companyId", "sourceId") REFERENCES "OpenItem"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CostEntry" ADD CONSTRAINT "CostEntry_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExchangeRate" ADD CONSTRAINT "ExchangeRate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandardText" ADD CONSTRAINT "StandardText_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Template" ADD CONSTRAINT "Template_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Receipt" ADD CONSTRAINT "Receipt_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Receipt" ADD CONSTRAINT "Receipt_companyId_voucherId_fkey" FOREIGN KEY ("companyId", "voucherId") REFERENCES "Voucher"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Credential" ADD CONSTRAINT "Credential_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IdempotencyKey" ADD CONSTRAINT "IdempotencyKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Change" ADD CONSTRAINT "Change_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "File" ADD CONSTRAINT "File_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedFilter" ADD CONSTRAINT "SavedFilter_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedFilter" ADD CONSTRAINT "SavedFilter_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SecondFactor" ADD CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartnerBalance" ADD CONSTRAINT "PartnerBalance_companyId_account_controlAccount_fkey" FOREIGN KEY ("companyId", "account", "controlAccount") REFERENCES "Account"("companyId", "number", "controlAccount") ON DELETE RESTRICT ON UPDATE RESTRICT;
