/** The pages for whoever keeps the data. They share one entry in the site's navigation. */
export const UPKEEP_PAGES = {
  "/attention": "upkeep.attention",
  "/review": "upkeep.review",
  "/write-back": "upkeep.writeBack",
  "/problems": "upkeep.problems",
  "/unlisted": "upkeep.unlisted",
  "/mentions": "upkeep.mentions",
} as const;

export type UpkeepPath = keyof typeof UPKEEP_PAGES;
