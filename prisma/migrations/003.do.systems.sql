ALTER TABLE "Cave"
  ADD "system" text COLLATE "C",
  ADD "successors" text[] NOT NULL DEFAULT '{}';
CREATE INDEX ON "Cave" ("system");

-- A digest ends in the program that was tried on that data. Without it the data is processed once more, since a fault
-- that used to cost every position is now left out.
UPDATE "ProcessedSurvey" SET "details" = regexp_replace("details", '("digest":"[^" ]*) \w+"', '\1"');
