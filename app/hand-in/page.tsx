import type { ReactNode } from "react";
import { useWords } from "#words";
import { rich } from "../_words/rich";
import { titled } from "../_words/titled";
import { HandInForm } from "./hand-in-form";

export const generateMetadata = titled("handIn.title");

export default function HandInPage(): ReactNode {
  const words = useWords();
  return (
    <>
      <div className="page-head">
        <h1>{words.t("handIn.title")}</h1>
      </div>
      <p>{rich(words, "handIn.intro", { link: (text) => <a href="/field">{text}</a> })}</p>
      <HandInForm />
    </>
  );
}
