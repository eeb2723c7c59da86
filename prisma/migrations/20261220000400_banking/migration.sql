CREATE TYPE "BankLineState" AS ENUM ('open', 'booked', 'entered');

CREATE TABLE "BankStatement" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "bankId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "number" TEXT,
    "date" DATE NOT NULL,
    "openingDate" DATE,
    "openingAmount" DECIMAL(18,2),
    "closingAmount" DECIMAL(18,2),
    "gap" DECIMAL(22,2) NOT NULL,

    CONSTRAINT "BankStatement_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "BankLine" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "statementId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "entryAmount" DECIMAL(18,2),
    "isSplit" BOOLEAN NOT NULL,
    "bankReference" TEXT,
    "bookingDate" DATE NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "name" TEXT,
    "iban" TEXT,
    "text" TEXT NOT NULL,
    "endToEndId" TEXT,
    "batchId" TEXT,
    "mandateId" TEXT,
    "isReturn" BOOLEAN NOT NULL,
    "returnReason" TEXT,
    "isSalary" BOOLEAN NOT NULL,
    "state" "BankLineState" NOT NULL DEFAULT 'open',
    "voucherIds" UUID[] DEFAULT ARRAY[]::UUID[],
    "returnedPaymentId" UUID,

    CONSTRAINT "BankLine_pkey" PRIMARY KEY ("companyId","id")
);

CREATE TABLE "BankRule" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "iban" TEXT,
    "name" TEXT,
    "text" TEXT,
    "account" TEXT NOT NULL,
    "taxCode" TEXT,
    "timesBooked" INTEGER,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "BankRule_pkey" PRIMARY KEY ("companyId","id")
);

CREATE INDEX "BankStatement_companyId_bankId_date_idx" ON "BankStatement"("companyId", "bankId", "date");
CREATE INDEX "BankLine_companyId_bookingDate_idx" ON "BankLine"("companyId", "bookingDate");
CREATE INDEX "BankLine_companyId_statementId_idx" ON "BankLine"("companyId", "statementId") WHERE (state = 'open'::"BankLineState");
CREATE UNIQUE INDEX "BankLine_companyId_statementId_position_key" ON "BankLine"("companyId", "statementId", "position");
CREATE UNIQUE INDEX "BankRule_companyId_key_key" ON "BankRule"("companyId", "key");

ALTER TABLE "BankLine" ADD CONSTRAINT "BankLine_companyId_returnedPaymentId_fkey" FOREIGN KEY ("companyId", "returnedPaymentId") REFERENCES "Payment"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "BankStatement" ADD CONSTRAINT "BankStatement_companyId_bankId_fkey" FOREIGN KEY ("companyId", "bankId") REFERENCES "Bank"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "BankLine" ADD CONSTRAINT "BankLine_companyId_statementId_fkey" FOREIGN KEY ("companyId", "statementId") REFERENCES "BankStatement"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "BankRule" ADD CONSTRAINT "BankRule_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "BankRule" ADD CONSTRAINT "BankRule_companyId_taxCode_fkey" FOREIGN KEY ("companyId", "taxCode") REFERENCES "TaxCode"("companyId", "code") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_company('BankStatement', 'BankLine', 'BankRule');

ALTER TABLE "BankLine" ADD CONSTRAINT booked_with_vouchers CHECK (
  (state <> 'booked' OR cardinality("voucherIds") > 0) AND (state <> 'open' OR cardinality("voucherIds") = 0));

ALTER TABLE "BankRule" ADD CONSTRAINT states_something CHECK (num_nonnulls(iban, name, text) > 0);

CALL log_changes('BankStatement', 'bank-statement', 'id');

-- Lines come and go with their statement, and learned rules follow from the bookings.
CREATE TRIGGER log_booked AFTER UPDATE ON "BankLine"
  FOR EACH ROW EXECUTE FUNCTION log_change('bank-line', 'id');

CALL log_changes('BankRule', 'bank-rule', 'id', 'ROW."timesBooked" IS NULL');
