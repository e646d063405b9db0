ALTER TABLE "Cave"
  ADD "system" text COLLATE "C",
  ADD "successors" text[] NOT NULL DEFAULT '{}';
CREATE INDEX ON "Cave" ("system");
