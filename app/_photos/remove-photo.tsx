"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { type Photo, photoUrl } from "@/lib/model/photos/photo";
import type { Saved } from "../_events/action";
import { rememberName } from "../_events/remembered-name";
import { NameField, Sheet, typedIn } from "../_events/sheet";
import { usePost } from "../_events/use-post";

function RemovalForm({ photo, onClose }: { photo: Photo; onClose: () => void }): ReactNode {
  const router = useRouter();
  const { send, sending, error } = usePost<Saved>(`/api/qms/${photo.qmId}/events`, ({ event }) => {
    rememberName(event.by);
    onClose();
    router.refresh();
  });

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    void send({ type: "undo", undoes: photo.id, ...typedIn(event.currentTarget) });
  }

  const buttons = (
    <button type="submit" className="button strong" aria-disabled={sending}>
      Remove photo
    </button>
  );
  return (
    <Sheet
      title="Remove this photo?"
      startAt="[type=submit]"
      {...{ error, sending, buttons, onSubmit, onClose }}
    >
      <img className="photo-preview" src={photoUrl(photo, "small")} alt={`Photo by ${photo.by}`} />
      <p>It goes for everyone, and that cannot be undone.</p>
      <NameField />
    </Sheet>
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
