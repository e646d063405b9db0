import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { preload } from "react-dom";
import { GRADE_CSS } from "@/lib/output/style/grade-css";
import { ActionsProvider } from "./_events/actions";
import { IngestBanner, IngestLine } from "./_site/ingest-status";
import { SignInLine } from "./_site/sign-in-line";
import { SiteNav } from "./_site/site-nav";
import { stateIfKnown } from "./_site/state";
import { browserCatalogue } from "./_words/browser-catalogue";
import { LanguageMenu, LanguageSwitch } from "./_words/language-switch";
import { WordsProvider } from "./_words/provider";
import { getWords } from "./_words/request";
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

export async function generateMetadata(): Promise<Metadata> {
  return {
    title: { default: "qmtrack", template: "%s · qmtrack" },
    description: (await getWords()).t("site.description"),
    icons: "/icon.svg",
    // Cave locations can be sensitive.
    robots: { index: false },
    // Station names and dates are not telephone numbers.
    formatDetection: { telephone: false },
  };
}

export const viewport: Viewport = { themeColor: "#1d2b2e", colorScheme: "light dark" };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const words = await getWords();
  const { url } = browserCatalogue(words);
  preload(url, { as: "fetch", crossOrigin: "anonymous" });
  return (
    <html lang={words.language}>
      <head>
        <style>{GRADE_CSS.source}</style>
      </head>
      <body>
        <WordsProvider language={words.language} url={url}>
          <header className="masthead">
            <a className="skip" href="#main">
              {words.t("site.skip")}
            </a>
            <a className="brand" href="/">
              <img src="/icon.svg" alt="" width={30} height={30} />
              <span>qmtrack</span>
            </a>
            <SiteNav attention={(await stateIfKnown())?.attention ?? 0} />
            <LanguageMenu />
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
            <LanguageSwitch />
          </footer>
        </WordsProvider>
      </body>
    </html>
  );
}
