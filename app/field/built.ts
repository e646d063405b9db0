import { fieldPage } from "@/lib/output/field/page";

// next.config.ts makes these, and the build puts them here.
const { script, worker, icon } = {
  script: process.env.FIELD_SCRIPT,
  worker: process.env.FIELD_WORKER,
  icon: process.env.FIELD_ICON,
};
if (!script || !worker || !icon) throw new Error("The site was built without the field page's scripts.");

export const BUILT = { page: fieldPage(script, icon), worker, icon };
