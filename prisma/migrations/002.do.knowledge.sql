-- What the author of each event had seen. It stays null in the events of format 1.
ALTER TABLE "Event"
  ADD "after" jsonb,
  ADD "was" jsonb,
  ADD "receipts" jsonb,
  ADD "day" text,
  ADD "grade" text,
  ADD "description" text,
  ADD "nearestStation" text;
CREATE INDEX ON "Event" ("qmId") WHERE "type" = 'add';

ALTER TABLE "QmSource" ADD "doubtOf" text COLLATE "C";
-- Format 1 named the other lead only in the sentence.
UPDATE "QmSource" SET "doubtOf" = coalesce(substring("doubt" FROM 'whose history is at /qm/(\w+)\. It is listed'), "id")
  WHERE "doubt" IS NOT NULL;
UPDATE "QmSource" SET "doubtOf" = NULL
  WHERE "doubtOf" NOT IN (SELECT "qmId" FROM "Event" WHERE "source" = 'app');

ALTER TABLE "Qm" ADD "attention" text, ADD "latestEvent" text;
CREATE INDEX ON "Qm" ("id") WHERE "attention" IS NOT NULL;

-- The next ingest fills those two columns, and reads receipts for the first time.
ALTER TABLE "Repository" ADD "upgraded" boolean NOT NULL DEFAULT false;
UPDATE "Repository" SET "upgraded" = true;
