"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { type Photo, photoUrl } from "@/lib/model/photos/photo";
import type { Saved } from "../_events/action";
import { rememberName } from "@/lib/base/remembered-name";
import { usePost } from "../_events/use-post";
import { PhotoSheet } from "./photo-sheet";

function RemovalForm({ photo, onClose }: { photo: Photo; onClose: () => void }): ReactNode {
  const router = useRouter();
  const { send, sending, error } = usePost<Saved>(`/api/qms/${photo.qmId}/events`, ({ event }) => {
    rememberName(event.by);
    onClose();
    router.refresh();
  });

  return (
    <PhotoSheet
      title="Remove this photo?"
      button={{ words: "Remove photo", look: "strong" }}
      onConfirm={(by) => void send({ type: "undo", undoes: photo.id, by })}
      {...{ error, sending, onClose }}
    >
      <img className="photo-preview" src={photoUrl(photo, "small")} alt={`Photo by ${photo.by}`} />
      <p>It goes for everyone, and that cannot be undone.</p>
    </PhotoSheet>
  );
}

/** `name` tells the photos of a lead apart. */
export function RemovePhoto({ photo, name }: { photo: Photo; name: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        className="button plain"
        aria-haspopup="dialog"
        aria-label={`Remove ${name}`}
        onClick={() => setOpen(true)}
      >
        Remove
      </button>
      {open && <RemovalForm photo={photo} onClose={() => setOpen(false)} />}
    </>
  );
}
