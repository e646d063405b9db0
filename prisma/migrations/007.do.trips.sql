-- For an event of type `plan`: the trip's id, day and team, and what became of it.
ALTER TABLE "Event" ADD "trip" jsonb;
CREATE INDEX ON "Event" (("trip" ->> 'id')) WHERE "type" = 'plan';

-- The trips that mean to visit a QM, so that a list need not read events. Null for none.
ALTER TABLE "Qm" ADD "planned" jsonb;
