CREATE TYPE "PaymentDirection" AS ENUM ('transfer', 'debit');
CREATE TYPE "TransferSpeed" AS ENUM ('normal', 'urgent', 'instant');
CREATE TYPE "MandateScheme" AS ENUM ('CORE', 'B2B');
CREATE TYPE "MandateKind" AS ENUM ('recurring', 'once', 'final');
CREATE TYPE "DebitSequence" AS ENUM ('FRST', 'RCUR', 'OOFF', 'FNAL');

CREATE TABLE "PaymentSettings" (
    "companyId" UUID NOT NULL,
    "creditorId" TEXT,
    "noticeDays" INTEGER NOT NULL,
    "customersInformed" BOOLEAN NOT NULL,
    "needsApproval" BOOLEAN NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "PaymentSettings_pkey" PRIMARY KEY ("companyId")
);

CREATE TABLE "BankTerms" (
    "companyId" UUID NOT NULL,
    "bankId" UUID NOT NULL,
    "olderFormat" BOOLEAN NOT NULL,
    "leadDays" INTEGER NOT NULL,
    "collects" BOOLEAN NOT NULL,

    CONSTRAINT "BankTerms_pkey" PRIMARY KEY ("companyId","bankId")
);

CREATE TABLE "PartnerBankAccount" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "partnerId" UUID NOT NULL,
    "iban" TEXT,
    "bic" TEXT,
    "accountHolder" TEXT,
    "customerNumber" TEXT,
    "active" BOOLEAN NOT NULL,
    "mandateId" TEXT,
    "scheme" "MandateScheme" NOT NULL,
    "kind" "MandateKind" NOT NULL,
    "signedOn" DATE,
    "lastUsedOn" DATE,
    "version" INTEGER NOT NULL,

    CONSTRAINT "PartnerBankAccount_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "ItemInstruction" (
    "companyId" UUID NOT NULL,
    "openItemId" UUID NOT NULL,
    "bankAccountId" UUID,
    "reference" TEXT,
    "blocked" BOOLEAN NOT NULL,

    CONSTRAINT "ItemInstruction_pkey" PRIMARY KEY ("companyId","openItemId")
);

CREATE TABLE "RemittanceTemplate" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "heading" TEXT,
    "itemText" TEXT,
    "mostItems" INTEGER,
    "reference" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "RemittanceTemplate_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "PaymentRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "direction" "PaymentDirection" NOT NULL,
    "speed" "TransferSpeed" NOT NULL,
    "isTax" BOOLEAN NOT NULL,
    "bankId" UUID NOT NULL,
    "executionDate" DATE NOT NULL,
    "paymentCount" INTEGER NOT NULL,
    "total" DECIMAL(18,2) NOT NULL,
    "discount" DECIMAL(18,2) NOT NULL,
    "fileId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "preparedByIds" UUID[],
    "releasedById" UUID,
    "releasedAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL DEFAULT 1,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "PaymentRun_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "PaymentBlock" (
    "companyId" UUID NOT NULL,
    "paymentInformationId" TEXT NOT NULL,
    "runId" UUID NOT NULL,
    "fileId" UUID NOT NULL,
    "messageId" TEXT NOT NULL,
    "scheme" "MandateScheme",
    "total" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "PaymentBlock_pkey" PRIMARY KEY ("companyId","paymentInformationId")
);

CREATE TABLE "TaxPaymentEntry" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "TaxPaymentEntry_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "Payment" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "bankAccountId" UUID,
    "iban" TEXT NOT NULL,
    "formerIban" TEXT,
    "endToEndId" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "remittanceText" TEXT NOT NULL,
    "reference" TEXT,
    "returnedOn" DATE,
    "returnReason" TEXT,
    "repostedAs" UUID,
    "needsAdvice" BOOLEAN NOT NULL,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "DebitMandate" (
    "companyId" UUID NOT NULL,
    "paymentId" UUID NOT NULL,
    "mandateId" TEXT NOT NULL,
    "signedOn" DATE NOT NULL,
    "validUntil" DATE,
    "scheme" "MandateScheme" NOT NULL,
    "sequence" "DebitSequence" NOT NULL,
    "amended" BOOLEAN NOT NULL,
    "creditorId" TEXT NOT NULL,
    "creditorName" TEXT NOT NULL,

    CONSTRAINT "DebitMandate_pkey" PRIMARY KEY ("companyId","paymentId")
);

CREATE TABLE "PaymentItem" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "paymentId" UUID NOT NULL,
    "openItemId" UUID NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "discount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "PaymentItem_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "ListedBank" (
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "bic" TEXT NOT NULL,

    CONSTRAINT "ListedBank_pkey" PRIMARY KEY ("companyId","key")
);

CREATE INDEX "PartnerBankAccount_companyId_partnerId_idx" ON "PartnerBankAccount"("companyId", "partnerId");
CREATE UNIQUE INDEX "PaymentRun_companyId_number_key" ON "PaymentRun"("companyId", "number");
CREATE INDEX "PaymentBlock_companyId_runId_idx" ON "PaymentBlock"("companyId", "runId");
CREATE INDEX "TaxPaymentEntry_companyId_runId_idx" ON "TaxPaymentEntry"("companyId", "runId");
CREATE INDEX "Payment_companyId_endToEndId_idx" ON "Payment"("companyId", "endToEndId");
CREATE INDEX "Payment_companyId_runId_idx" ON "Payment"("companyId", "runId");
CREATE INDEX "PaymentItem_companyId_paymentId_idx" ON "PaymentItem"("companyId", "paymentId");
CREATE INDEX "PaymentItem_companyId_openItemId_idx" ON "PaymentItem"("companyId", "openItemId");

ALTER TABLE "ListedBank" ADD CONSTRAINT "ListedBank_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "ItemInstruction" ADD CONSTRAINT "ItemInstruction_companyId_bankAccountId_fkey" FOREIGN KEY ("companyId", "bankAccountId") REFERENCES "PartnerBankAccount"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_bankId_fkey" FOREIGN KEY ("companyId", "bankId") REFERENCES "Bank"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PaymentBlock" ADD CONSTRAINT "PaymentBlock_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "PaymentRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxPaymentEntry" ADD CONSTRAINT "TaxPaymentEntry_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "PaymentRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "PaymentRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "DebitMandate" ADD CONSTRAINT "DebitMandate_companyId_paymentId_fkey" FOREIGN KEY ("companyId", "paymentId") REFERENCES "Payment"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PaymentItem" ADD CONSTRAINT "PaymentItem_companyId_paymentId_fkey" FOREIGN KEY ("companyId", "paymentId") REFERENCES "Payment"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PaymentItem" ADD CONSTRAINT "PaymentItem_companyId_openItemId_fkey" FOREIGN KEY ("companyId", "openItemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "TaxPaymentEntry" ADD CONSTRAINT "TaxPaymentEntry_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "PartnerBankAccount" ADD CONSTRAINT "PartnerBankAccount_companyId_partnerId_fkey" FOREIGN KEY ("companyId", "partnerId") REFERENCES "Partner"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ItemInstruction" ADD CONSTRAINT "ItemInstruction_companyId_openItemId_fkey" FOREIGN KEY ("companyId", "openItemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "BankTerms" ADD CONSTRAINT "BankTerms_companyId_bankId_fkey" FOREIGN KEY ("companyId", "bankId") REFERENCES "Bank"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "PaymentBlock" ADD CONSTRAINT "PaymentBlock_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL isolate_by_company(
  'PaymentSettings', 'BankTerms', 'PartnerBankAccount', 'ItemInstruction', 'RemittanceTemplate',
  'PaymentRun', 'PaymentBlock', 'TaxPaymentEntry', 'Payment', 'DebitMandate', 'PaymentItem',
  'ListedBank'
);

ALTER TABLE "Payment" ADD CONSTRAINT pays_something CHECK (amount > 0);

ALTER TABLE "PartnerBankAccount" ADD CONSTRAINT only_main_account_lacks_iban
  CHECK ((iban IS NULL) = (id = "partnerId"));

CALL log_changes('PaymentSettings', 'payment-settings', 'companyId');
CALL log_changes('BankTerms', 'bank-terms', 'bankId');
CALL log_changes('PartnerBankAccount', 'partner-bank-account', 'id');
CALL log_changes('ItemInstruction', 'item-instruction', 'openItemId');
CALL log_changes('RemittanceTemplate', 'remittance-template', 'id');
CALL log_changes('PaymentRun', 'payment-run', 'id');

-- Payments come with their run. What people change later is logged.
CREATE TRIGGER log_changed AFTER UPDATE OF "remittanceText", reference, "returnedOn" ON "Payment"
  FOR EACH ROW EXECUTE FUNCTION log_change('payment', 'id');
