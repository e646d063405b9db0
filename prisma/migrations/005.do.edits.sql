-- For an edit: the values that it replaces, and what its author had seen of the lead's line.
ALTER TABLE "Event"
  ADD "from" jsonb,
  ADD "seen" jsonb;
CREATE INDEX ON "Event" ("qmId") WHERE "type" = 'edit';
