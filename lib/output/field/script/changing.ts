import { localDay } from "../../../base/local-day";
import { type Markup, markup } from "../../../base/markup";
import { InputError, messageOf, UserError } from "../../../base/problems/user-error";
import type { Deed, FieldChange } from "../../../model/field/change";
import {
  aboutText,
  changeTo,
  goingWith,
  type Maker,
  newLead,
  type Queued,
  withMended,
} from "../../../model/field/queue";
import { FIELD_LIMITS } from "../../../model/qm/field-limits";
import { valuesOf } from "../../page-parts/script/form-fields";
import { rememberedName, rememberName } from "../../../base/remembered-name";
import { words } from "../../page-parts/script/words";
import { asSeen, type ShownLead } from "../shown-leads";
import { changeLine, refusalLine } from "./changes-screen";
import {
  addForm,
  type DeedForm,
  type DeedOf,
  editForm,
  noteForm,
  photoForm,
  reopenForm,
  tickForm,
  type Typed,
} from "./deed-forms";
import { entry } from "./lead-screens";
import { load, phone, reportStorage, storageAdvice } from "./phone";
import { button, notify, type Screen } from "./screen";
import { queue } from "./storage";
import { sync } from "./sync";

type Revise = (queued: Queued[]) => Queued[];

/** It throws unless the queue is on the disk. */
async function keep(revise: Revise): Promise<void> {
  await queue.update(revise).catch((error: unknown) => {
    throw new Error(words.t("field.notSaved", { advice: storageAdvice(error) }));
  });
  await load().catch(reportStorage);
  void sync();
}

/** The forms word their own faults. Those of a photo come as a phrase. */
function faultText(error: unknown): string {
  return error instanceof UserError && error.phrase ? words.say(error.phrase) : messageOf(error);
}

interface Question extends Pick<DeedForm, "title" | "fields" | "answers" | "start"> {
  subject: Markup | false;
  /** Gives what to tell the person. If it throws, the form stays as it was typed. */
  save: (typed: Typed, form: HTMLFormElement) => Promise<string>;
}

function formScreen({
  title,
  subject,
  fields,
  answers = [[words.t("field.save"), ""]],
  start,
  save,
}: Question): Screen {
  const buttons = answers.map(
    ([label, answer]) => markup`<button class="primary" value="${answer}">${label}</button>`,
  );
  // Enter presses a form's first button, and must not choose between several answers.
  const body = markup`<form class="form">${answers.length > 1 && markup`<button disabled hidden></button>`}${subject}${fields}
<div class="stuck"><p class="alert" role="alert"></p><div class="buttons">${buttons}${button(words.t("field.cancel"), "back")}</div></div></form>`;

  function watch(form: HTMLFormElement): void {
    const fault = form.querySelector("[role=alert]") as HTMLElement;
    let isSaving = false;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      // Cold fingers tap twice.
      if (isSaving) return;
      isSaving = true;
      const values = {
        ...valuesOf(form),
        answer: (event.submitter as HTMLButtonElement | null)?.value ?? "",
      };
      const typed = Object.entries(values).map(([name, value]) => [name, value.trim() || undefined] as const);
      save(Object.fromEntries(typed), form).then(
        (notice) => {
          notify(notice);
          if (form.isConnected) history.back();
        },
        (error: unknown) => {
          isSaving = false;
          if (form.isConnected) fault.textContent = faultText(error);
          else notify(faultText(error));
        },
      );
    });
    start?.(form);
  }
  return { title, body, isForm: true, start: (root) => watch(root.querySelector("form") as HTMLFormElement) };
}

function newChangeScreen(
  asked: DeedForm,
  subject: Markup | false,
  make: (deed: Deed, maker: Maker) => FieldChange,
): Screen {
  const name = rememberedName();
  const nameField = markup`<label>${words.t("field.yourName")} <input name="by" value="${name}" maxlength="${FIELD_LIMITS.by}" autocomplete="name" required></label>`;
  return formScreen({
    ...asked,
    subject,
    fields: name ? markup`${asked.fields}${nameField}` : markup`${nameField}${asked.fields}`,
    async save(typed, form) {
      const { by } = typed;
      if (!by) throw new InputError(words.t("field.sayWho"));
      rememberName(by);
      const made = (await asked.deeds(typed, form)).map((deed) => ({
        change: make(deed, { by, day: localDay() }),
      }));
      await keep((queued) => [...queued, ...made]);
      return words.t("field.saved");
    },
  });
}

function formFor(type: Deed["type"], lead: ShownLead | undefined, old?: Deed): DeedForm {
  const forms: Record<Deed["type"], () => DeedForm> = {
    tick: () => tickForm(old as DeedOf<"tick">),
    reopen: () => reopenForm(old as DeedOf<"reopen">),
    note: () => noteForm(old as DeedOf<"note">),
    edit: () => editForm(lead?.qm, lead?.cave, old as DeedOf<"edit">),
    photo: photoForm,
    add: () => addForm(old as DeedOf<"add">),
  };
  return forms[type]();
}

/** The change is based on the lead as this form shows it, whatever copy arrives while it is being filled. */
export function changeScreen(type: Exclude<Deed["type"], "add">, lead: ShownLead): Screen {
  const seen = asSeen(lead, words);
  return newChangeScreen(formFor(type, lead), markup`<ul>${entry(lead, false)}</ul>`, (deed, maker) =>
    changeTo(seen, deed as Exclude<Deed, { type: "add" }>, maker),
  );
}

export function newLeadScreen(draft: Partial<DeedOf<"add">>): Screen {
  return newChangeScreen(addForm(draft), false, (deed, maker) => newLead(deed as DeedOf<"add">, maker));
}

export function mendScreen(refused: Queued): Screen {
  const { change, refusal = "" } = refused;
  const lead = phone.leads.find(({ changes }) => changes.includes(refused));
  const asked = formFor(change.deed.type, lead, change.deed);
  return formScreen({
    ...asked,
    subject: markup`<p>${aboutText(change, words)}</p>${refusalLine(refusal)}`,
    async save(typed, form) {
      const deeds = await asked.deeds(typed, form);
      await keep((queued) => deeds.reduce((mended, deed) => withMended(mended, change, { deed }), queued));
      return words.t("field.mended");
    },
  });
}

export function moveScreen(change: FieldChange, lead: ShownLead): Screen {
  const { earlier, ...target } = asSeen(lead, words);
  const follows = earlier.map((each) => each.change.id);
  return formScreen({
    title: words.t("field.putTitle"),
    subject: changeLine({ change }),
    fields: markup`<ul>${entry(lead, false)}</ul>`,
    answers: [[words.t("field.putHere"), ""]],
    async save() {
      await keep((queued) => withMended(queued, { ...change, follows }, target));
      phone.moving = null;
      return words.t("field.moved");
    },
  });
}

export function takeBackScreen(unwanted: Queued): Screen {
  const { id } = unwanted.change;
  const others = goingWith(id, phone.queued).length - 1;
  return formScreen({
    title: words.t("field.deleteTitle"),
    subject: markup`${changeLine(unwanted)}<p>${aboutText(unwanted.change, words)}</p>`,
    fields: markup`${others > 0 && markup`<p class="lead-warning">${words.t("field.othersGo", { count: others })}</p>`}
<p class="lead-facts">${words.t("field.staysOnServer")}</p>`,
    answers: [[words.t("field.delete"), ""]],
    async save() {
      let going: Queued[] = [];
      await keep((queued) => {
        going = goingWith(id, queued);
        return queued.filter((each) => !going.includes(each));
      });
      if (going.length === 0) throw new InputError(words.t("field.serverHasIt"));
      return words.t("field.deleted");
    },
  });
}
