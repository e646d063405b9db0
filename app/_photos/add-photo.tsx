"use client";

import { useRouter } from "next/navigation";
import { type ChangeEvent, type ReactNode, useRef, useState } from "react";
import { useWords } from "#words";
import { localDay } from "@/lib/base/local-day";
import { reasonOf } from "@/lib/base/problems/user-error";
import { PHOTO_TYPES } from "@/lib/model/photos/kind";
import { dataUrlOf, shrinkPhoto } from "@/lib/output/photos/shrink";
import { rememberName } from "@/lib/base/remembered-name";
import { post } from "../_events/use-post";
import { PhotoSheet } from "./photo-sheet";

/** Long enough for a photo on a poor link. */
const UPLOAD_LIMIT_MS = 60_000;

interface Lead {
  qmId: string;
  label: string;
}

interface Shrunk {
  file: Blob;
  preview: string;
}

/** A failure leaves it open with the photo, which the camera may not have kept. */
function PhotoForm({
  qmId,
  label,
  photo,
  onClose,
}: Lead & { photo: Shrunk; onClose: () => void }): ReactNode {
  const words = useWords();
  const router = useRouter();
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<ReactNode>(null);

  async function onConfirm(by: string): Promise<void> {
    const query = new URLSearchParams({ by, day: localDay() });
    setSending(true);
    setError(null);
    const result = await post(`/api/qms/${qmId}/photos?${query}`, photo.file, UPLOAD_LIMIT_MS);
    setSending(false);
    if ("error" in result) return setError(result.error);
    rememberName(by);
    onClose();
    router.refresh();
  }

  return (
    <PhotoSheet
      title={words.t("photo.addTo", { lead: label })}
      button={{ words: words.t("photo.save"), look: "primary" }}
      {...{ error, sending, onConfirm, onClose }}
    >
      <img className="photo-preview" src={photo.preview} alt={words.t("photo.chosen")} />
    </PhotoSheet>
  );
}

export function AddPhoto(lead: Lead): ReactNode {
  const words = useWords();
  const chooser = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [shrinking, setShrinking] = useState(false);
  const [photo, setPhoto] = useState<Shrunk | null>(null);
  const [error, setError] = useState<string | null>(null);

  async function onChosen({ currentTarget: input }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const chosen = input.files?.[0];
    if (!chosen) return;
    setError(null);
    setShrinking(true);
    try {
      const file = await shrinkPhoto(chosen);
      setPhoto({ file, preview: await dataUrlOf(file) });
    } catch (failure) {
      setError(words.t("photo.notAdded", { reason: reasonOf(failure) }));
    }
    setShrinking(false);
    // Otherwise choosing the same file again would be no change.
    input.value = "";
  }

  function onClose(): void {
    setPhoto(null);
    // The page behind a form takes no focus until the form has gone.
    requestAnimationFrame(() => button.current?.focus());
  }

  return (
    <>
      <button
        ref={button}
        className="button"
        aria-disabled={shrinking}
        onClick={() => shrinking || chooser.current?.click()}
      >
        {words.t(shrinking ? "photo.opening" : "photo.add")}
      </button>
      <input ref={chooser} type="file" accept={PHOTO_TYPES.join()} hidden onChange={onChosen} />
      {error && (
        <p className="callout error" role="alert">
          {error}
        </p>
      )}
      {photo && <PhotoForm {...{ ...lead, photo, onClose }} />}
    </>
  );
}
