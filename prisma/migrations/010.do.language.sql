ALTER TABLE "Repository" ADD COLUMN "language" text;
