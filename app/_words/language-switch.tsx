import type { ReactNode } from "react";
import { useWords } from "#words";
import { offeredLanguages } from "@/lib/base/languages/catalogues";

/** Plain links, so that it works before the page's script has come. */
function LanguageLinks(): ReactNode {
  const words = useWords();
  return offeredLanguages().map(({ language, name }) => (
    <a
      key={language}
      href={`/language?to=${language}`}
      lang={language}
      aria-current={language === words.language || undefined}
    >
      {name}
    </a>
  ));
}

/** For the masthead, where a screen has room beside the navigation. */
export function LanguageMenu(): ReactNode {
  const words = useWords();
  return (
    <details className="language-menu">
      <summary title={words.t("language.switch")}>{words.t("language.name")}</summary>
      <div className="languages panel">
        <LanguageLinks />
      </div>
    </details>
  );
}

export function LanguageSwitch(): ReactNode {
  const words = useWords();
  const notice = words.t("language.notice");
  return (
    <>
      <nav className="languages" aria-label={words.t("language.switch")}>
        <LanguageLinks />
      </nav>
      {notice && <p>{notice}</p>}
    </>
  );
}
