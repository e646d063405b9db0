import { type Condition, conditionsOf } from "../../../model/filters/conditions";
import { parseFilter } from "../../../model/filters/filter";

export function fieldsOf(form: Element): HTMLInputElement[] {
  return [...form.querySelectorAll<HTMLInputElement>("input[name], select[name], textarea[name]")];
}

/** What a form holds, by the names of its fields. */
export function valuesOf(form: Element): Record<string, string> {
  return Object.fromEntries(fieldsOf(form).map(({ name, value }) => [name, value]));
}

/** What a `filterForm` asks for. */
export function conditionsIn(form: Element): Condition[] {
  return conditionsOf(parseFilter(valuesOf(form)));
}
