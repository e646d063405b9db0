import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { GRADE_CSS } from "@/lib/output/style/grade-css";
import { siteDatabase } from "@/lib/store/database/site";
import { countAttention } from "@/lib/store/queries/attention";
import { ActionsProvider } from "./_events/actions";
import { currentIngest, IngestBanner, IngestLine } from "./_site/ingest-status";
import { SignInLine } from "./_site/sign-in-line";
import { SiteNav } from "./_site/site-nav";
import "./_styles/theme.css";
import "./_styles/frame.css";
import "./_styles/controls.css";
import "./_styles/labels.css";
import "./_styles/caves.css";
import "./_styles/filters.css";
import "./_styles/table.css";
import "./_styles/places.css";
import "./_styles/picking.css";
import "./_styles/map.css";
import "./_styles/map-marks.css";
import "./_styles/lead-card.css";
import "./_styles/details.css";
import "./_styles/sheet.css";
import "./_styles/photos.css";
import "./_styles/pictures.css";
import "./_styles/upkeep.css";
import "./_styles/attention.css";

export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "qmtrack", template: "%s · qmtrack" },
  description: "The expedition's unexplored leads",
  icons: "/icon.svg",
  // Cave locations can be sensitive.
  robots: { index: false },
  // Station names and dates are not telephone numbers.
  formatDetection: { telephone: false },
};

export const viewport: Viewport = { themeColor: "#1d2b2e", colorScheme: "light dark" };

/** The layout must outlive a lost database, which the banner reports. */
async function attentionCount(): Promise<number> {
  return (await currentIngest()) ? countAttention(siteDatabase()).catch(() => 0) : 0;
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en">
      <head>
        <style>{GRADE_CSS.source}</style>
      </head>
      <body>
        <header className="masthead">
          <a className="skip" href="#main">
            Skip to the content
          </a>
          <a className="brand" href="/">
            <img src="/icon.svg" alt="" width={30} height={30} />
            <span>qmtrack</span>
          </a>
          <SiteNav attention={await attentionCount()} />
        </header>
        <ActionsProvider>
          <main id="main" tabIndex={-1}>
            <IngestBanner />
            {children}
          </main>
        </ActionsProvider>
        <footer>
          <IngestLine />
          <SignInLine />
        </footer>
      </body>
    </html>
  );
}
