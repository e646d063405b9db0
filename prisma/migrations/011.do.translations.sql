ALTER TABLE "Cave" ADD COLUMN "translations" jsonb;
ALTER TABLE "Survey" ADD COLUMN "translations" jsonb;
ALTER TABLE "Qm" ADD COLUMN "translations" jsonb;
