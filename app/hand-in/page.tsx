import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HandInForm } from "./hand-in-form";

export const metadata: Metadata = { title: "Hand in changes" };

export default function HandInPage(): ReactNode {
  return (
    <>
      <div className="page-head">
        <h1>Hand in changes</h1>
      </div>
      <p>
        Choose the files that were saved from the <a href="/field">field page</a> of phones which are not
        here. Nothing is recorded twice, even if a phone sends the same changes later.
      </p>
      <HandInForm />
    </>
  );
}
