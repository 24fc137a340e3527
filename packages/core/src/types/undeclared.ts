/**
 * Checks a field without declaring it, by a pattern of keys that the field's name fits.
 *
 * A handler or a task is a union of forms. An editor drops the forms that a literal type rules out,
 * such as `input?: never` beside an `input`, and shows a field's comment only if exactly one
 * declaration of the field is left. So a form that cannot be ruled out uses this, and fields that
 * forms share are in a type literal: an interface's would be copied for each form.
 */
export type Undeclared<Field extends string, Value> = {
  [Key in `${Field}${string}` & `${string}${Field}`]: Value;
};
