"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useWords } from "#words";
import { type Photo, photoUrl } from "@/lib/model/photos/photo";
import type { Saved } from "../_events/action";
import { rememberName } from "@/lib/base/remembered-name";
import { usePost } from "../_events/use-post";
import { PhotoSheet } from "./photo-sheet";

function RemovalForm({ photo, onClose }: { photo: Photo; onClose: () => void }): ReactNode {
  const words = useWords();
  const router = useRouter();
  const { send, sending, error } = usePost<Saved>(`/api/qms/${photo.qmId}/events`, ({ event }) => {
    rememberName(event.by);
    onClose();
    router.refresh();
  });

  return (
    <PhotoSheet
      title={words.t("photo.removeTitle")}
      button={{ words: words.t("photo.removeConfirm"), look: "strong" }}
      onConfirm={(by) => void send({ type: "undo", undoes: photo.id, by })}
      {...{ error, sending, onClose }}
    >
      <img
        className="photo-preview"
        src={photoUrl(photo, "small")}
        alt={words.t("photo.by", { by: photo.by })}
      />
      <p>{words.t("photo.removeWarning")}</p>
    </PhotoSheet>
  );
}

/** `number` tells the photos of a lead apart. */
export function RemovePhoto({ photo, number }: { photo: Photo; number: number }): ReactNode {
  const words = useWords();
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        className="button plain"
        aria-haspopup="dialog"
        aria-label={words.t("photo.removeLabel", { number, by: photo.by })}
        onClick={() => setOpen(true)}
      >
        {words.t("photo.remove")}
      </button>
      {open && <RemovalForm photo={photo} onClose={() => setOpen(false)} />}
    </>
  );
}
