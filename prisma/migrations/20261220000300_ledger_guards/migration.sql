-- What must never happen to the books, and the sums that follow the lines.
-- The triggers on lines work once a statement, so all lines of a voucher go in one statement.

ALTER TABLE "FiscalYear" ADD CONSTRAINT at_most_twelve_months
  CHECK (start < "end" AND "end" < start + interval '1 year');
ALTER TABLE "Account" ADD CONSTRAINT partner_has_control_account
  CHECK ((kind IN ('ledger', 'money')) = ("controlAccount" IS NULL));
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
CREATE TRIGGER keep_closed BEFORE UPDATE OR DELETE ON "Batch"
  FOR EACH ROW WHEN (OLD."closedAt" IS NOT NULL)
  EXECUTE FUNCTION refuse('a closed batch cannot be changed');
CREATE TRIGGER keep_all BEFORE TRUNCATE ON "Line"
  EXECUTE FUNCTION refuse('the journal cannot be emptied');

-- Sums are written in the order of their keys, so that two postings cannot deadlock.
CREATE FUNCTION add_to_sums(lines "Line"[], factor int, is_closed boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "AccountBalance" AS sums
    ("companyId", account, month, "yearEnd", closed, debit, credit, "lineCount",
     "openingDebit", "openingCredit")
  SELECT "companyId", account, to_char("postingDate", 'YYYY-MM'), "yearEnd", is_closed,
         factor * coalesce(sum(amount) FILTER (WHERE side = 'debit'), 0),
         factor * coalesce(sum(amount) FILTER (WHERE side = 'credit'), 0),
         factor * count(*),
         factor * coalesce(sum(amount) FILTER (WHERE opening AND side = 'debit'), 0),
         factor * coalesce(sum(amount) FILTER (WHERE opening AND side = 'credit'), 0)
  FROM unnest(lines)
  GROUP BY 1, 2, 3, 4
  ORDER BY 1, 2, 3, 4
  ON CONFLICT ("companyId", account, month, "yearEnd", closed) DO UPDATE SET
    debit = sums.debit + excluded.debit,
    credit = sums.credit + excluded.credit,
    "lineCount" = sums."lineCount" + excluded."lineCount",
    "openingDebit" = sums."openingDebit" + excluded."openingDebit",
    "openingCredit" = sums."openingCredit" + excluded."openingCredit";

  INSERT INTO "TaxBalance" AS sums
    ("companyId", "taxCode", "taxRate", month, "yearEnd", closed, base, tax)
  SELECT "companyId", "taxCode", "taxRate", to_char("postingDate", 'YYYY-MM'), "yearEnd", is_closed,
         factor * sum(CASE side WHEN 'debit' THEN amount ELSE -amount END),
         factor * sum(CASE side WHEN 'debit' THEN "taxAmount" ELSE -"taxAmount" END)
  FROM unnest(lines)
  WHERE "taxCode" IS NOT NULL
  GROUP BY 1, 2, 3, 4, 5
  ORDER BY 1, 2, 3, 4, 5
  ON CONFLICT ("companyId", "taxCode", "taxRate", month, "yearEnd", closed) DO UPDATE SET
    base = sums.base + excluded.base,
    tax = sums.tax + excluded.tax;
END $$;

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
