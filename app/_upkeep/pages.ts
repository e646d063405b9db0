/** The pages for whoever keeps the data. They share one entry in the site's navigation. */
export const UPKEEP_PAGES = {
  "/attention": "Attention",
  "/review": "Review",
  "/write-back": "Write-back",
  "/problems": "Problems",
  "/unlisted": "Possible leads",
  "/mentions": "Stale mentions",
} as const;

export type UpkeepPath = keyof typeof UPKEEP_PAGES;
