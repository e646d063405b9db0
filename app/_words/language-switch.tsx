import type { ReactNode } from "react";
import { useWords } from "#words";
import { offeredLanguages } from "@/lib/base/languages/catalogues";

/** Plain links, so that it works before the page's script has come. */
export function LanguageSwitch(): ReactNode {
  const words = useWords();
  const notice = words.t("language.notice");
  return (
    <>
      <nav className="languages" aria-label={words.t("language.switch")}>
        {offeredLanguages().map(({ language, name }) => (
          <a
            key={language}
            href={`/language?to=${language}`}
            lang={language}
            aria-current={language === words.language || undefined}
          >
            {name}
          </a>
        ))}
      </nav>
      {notice && <p>{notice}</p>}
    </>
  );
}
