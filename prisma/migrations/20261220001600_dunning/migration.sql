-- CreateTable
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

-- CreateTable
CREATE TABLE "DunningBlock" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "openItemId" UUID,
    "reason" TEXT NOT NULL,
    "until" DATE,

    CONSTRAINT "DunningBlock_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "RemindedItem" (
    "companyId" UUID NOT NULL,
    "letterId" UUID NOT NULL,
    "openItemId" UUID NOT NULL,
    "level" INTEGER,
    "interest" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "RemindedItem_pkey" PRIMARY KEY ("companyId","letterId","openItemId")
);

-- CreateIndex
CREATE INDEX "DunningBlock_companyId_account_idx" ON "DunningBlock"("companyId", "account");

-- CreateIndex
CREATE UNIQUE INDEX "DunningRun_companyId_number_key" ON "DunningRun"("companyId", "number");

-- CreateIndex
CREATE INDEX "CustomerLetter_companyId_paymentItemId_idx" ON "CustomerLetter"("companyId", "paymentItemId");

-- CreateIndex
CREATE INDEX "Reminder_companyId_runId_idx" ON "Reminder"("companyId", "runId");

-- CreateIndex
CREATE INDEX "RemindedItem_companyId_openItemId_idx" ON "RemindedItem"("companyId", "openItemId");

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_companyId_letterId_fkey" FOREIGN KEY ("companyId", "letterId") REFERENCES "CustomerLetter"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "DunningRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RemindedItem" ADD CONSTRAINT "RemindedItem_companyId_letterId_fkey" FOREIGN KEY ("companyId", "letterId") REFERENCES "Reminder"("companyId", "letterId") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER keep_written BEFORE UPDATE OR DELETE ON "CustomerLetter"
  FOR EACH ROW EXECUTE FUNCTION refuse('a letter cannot be changed');

CALL isolate_by_company(
  'DunningSettings', 'DunningBlock', 'DunningRun', 'CustomerLetter', 'Reminder', 'RemindedItem'
);
CALL log_changes('DunningSettings', 'dunning-settings', 'companyId');
CALL log_changes('DunningBlock', 'dunning-block', 'id');
CALL log_changes('DunningRun', 'dunning-run', 'id');
