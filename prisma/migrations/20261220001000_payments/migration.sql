-- CreateTable
CREATE TABLE "PaymentRun" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "bankId" UUID NOT NULL,
    "executionDate" DATE NOT NULL,
    "paymentCount" INTEGER NOT NULL,
    "total" DECIMAL(18,2) NOT NULL,
    "discount" DECIMAL(18,2) NOT NULL,
    "fileId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "PaymentRun_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "Payment" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "iban" TEXT NOT NULL,
    "endToEndId" TEXT NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "remittanceText" TEXT NOT NULL,
    "needsAdvice" BOOLEAN NOT NULL,
    "voucherId" UUID NOT NULL,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateTable
CREATE TABLE "PaymentItem" (
    "companyId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "paymentId" UUID NOT NULL,
    "openItemId" UUID NOT NULL,
    "amount" DECIMAL(18,2) NOT NULL,
    "discount" DECIMAL(18,2) NOT NULL,

    CONSTRAINT "PaymentItem_pkey" PRIMARY KEY ("companyId","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "PaymentRun_companyId_number_key" ON "PaymentRun"("companyId", "number");

-- CreateIndex
CREATE INDEX "Payment_companyId_runId_idx" ON "Payment"("companyId", "runId");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_companyId_endToEndId_key" ON "Payment"("companyId", "endToEndId");

-- CreateIndex
CREATE INDEX "PaymentItem_companyId_paymentId_idx" ON "PaymentItem"("companyId", "paymentId");

-- CreateIndex
CREATE INDEX "PaymentItem_companyId_openItemId_idx" ON "PaymentItem"("companyId", "openItemId");

-- AddForeignKey
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_bankId_fkey" FOREIGN KEY ("companyId", "bankId") REFERENCES "Bank"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentRun" ADD CONSTRAINT "PaymentRun_companyId_fileId_fkey" FOREIGN KEY ("companyId", "fileId") REFERENCES "File"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_companyId_runId_fkey" FOREIGN KEY ("companyId", "runId") REFERENCES "PaymentRun"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentItem" ADD CONSTRAINT "PaymentItem_companyId_paymentId_fkey" FOREIGN KEY ("companyId", "paymentId") REFERENCES "Payment"("companyId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentItem" ADD CONSTRAINT "PaymentItem_companyId_openItemId_fkey" FOREIGN KEY ("companyId", "openItemId") REFERENCES "OpenItem"("companyId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Payment" ADD CONSTRAINT pays_something CHECK (amount > 0);

CALL isolate_by_company('PaymentRun', 'Payment', 'PaymentItem');
CALL log_changes('PaymentRun', 'payment-run', 'id');
