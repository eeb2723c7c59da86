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
