import { useEffect, useId, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { useWords } from "#words";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { rememberedName } from "@/lib/base/remembered-name";

interface Props extends Pick<ComponentProps<"form">, "onSubmit" | "onKeyDown" | "children"> {
  title: string;
  /** Selects the control to start in, once the name is known. */
  startAt: string;
  error: ReactNode;
  sending: boolean;
  buttons: ReactNode;
  onClose: () => void;
}

/** A form over the page. Its fields include a `NameField`. */
export function Sheet({
  title,
  startAt,
  error,
  sending,
  buttons,
  onClose,
  children,
  ...form
}: Props): ReactNode {
  const words = useWords();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    dialog.current?.showModal();
    // Focus in a field raises a phone's keyboard, so it goes there only when something must be typed.
    dialog.current?.querySelector<HTMLElement>(rememberedName() ? startAt : "[name=by]")?.focus();
  }, [startAt]);

  return (
    <dialog ref={dialog} className="sheet" aria-labelledby={titleId} onClose={onClose}>
      <form {...form}>
        <div className="sheet-head">
          <h2 id={titleId}>{title}</h2>
          <button type="button" className="button plain" onClick={() => dialog.current?.close()}>
            {words.t("form.cancel")}
          </button>
        </div>
        {children}
        {error && (
          <p className="callout error" role="alert">
            {error}
          </p>
        )}
        <p className="quiet" role="status">
          {sending && words.t("form.saving")}
        </p>
        <div className="sheet-buttons">{buttons}</div>
      </form>
    </dialog>
  );
}

export function NameField(): ReactNode {
  const words = useWords();
  const [name] = useState(rememberedName);
  return (
    <label className="field">
      {words.t("form.yourName")}
      <input name="by" required defaultValue={name} maxLength={FIELD_LIMITS.by} autoComplete="name" />
    </label>
  );
}

/** The fields of a form that are filled in. */
export function typedIn(form: HTMLFormElement): Record<string, string> {
  const fields = [...new FormData(form)].map(([name, value]) => [name, String(value).trim()] as const);
  return Object.fromEntries(fields.filter(([, value]) => value));
}
