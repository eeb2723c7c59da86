-- CreateTable
CREATE TABLE "StatementAccount" (
    "companyId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "position" TEXT NOT NULL,

    CONSTRAINT "StatementAccount_pkey" PRIMARY KEY ("companyId","account")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "RebookedLine" (
    "companyId" UUID NOT NULL,
    "voucherId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "runId" UUID NOT NULL,

    CONSTRAINT "RebookedLine_pkey" PRIMARY KEY ("companyId","voucherId","position")
);

-- CreateIndex
CREATE INDEX "RebookedLine_companyId_runId_idx" ON "RebookedLine"("companyId", "runId");

-- AddForeignKey
ALTER TABLE "StatementAccount" ADD CONSTRAINT "StatementAccount_companyId_account_fkey" FOREIGN KEY ("companyId", "account") REFERENCES "Account"("companyId", "number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_voucherType_fkey" FOREIGN KEY ("companyId", "voucherType") REFERENCES "VoucherType"("companyId", "code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_clearingAccount_fkey" FOREIGN KEY ("companyId", "clearingAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_accrualAccount_fkey" FOREIGN KEY ("companyId", "accrualAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_deferralAccount_fkey" FOREIGN KEY ("companyId", "deferralAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRule" ADD CONSTRAINT "RebookingRule_companyId_suspenseAccount_fkey" FOREIGN KEY ("companyId", "suspenseAccount") REFERENCES "Account"("companyId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookingRun" ADD CONSTRAINT "RebookingRun_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookedLine" ADD CONSTRAINT "RebookedLine_companyId_voucherId_position_fkey" FOREIGN KEY ("companyId", "voucherId", "position") REFERENCES "Line"("companyId", "voucherId", "position") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RebookedLine" ADD CONSTRAINT "RebookedLine_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "RebookingRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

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

CALL isolate_by_company('StatementAccount', 'RebookingRule', 'RebookingRun', 'RebookedLine');
CALL log_changes('StatementAccount', 'statement-account', 'account');
CALL log_changes('RebookingRule', 'rebooking-rule', 'prefix');
CALL log_changes('RebookingRun', 'rebooking-run', 'id');
