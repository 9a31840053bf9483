import * as Schema from "effect/Schema"

export type ListOption<Item extends string> = Schema.optionalWith<
  Schema.Array$<Schema.Schema<Item>>,
  { default: () => ReadonlyArray<Item> }
>

export const choicesOption = <Item extends string>(
  item: Schema.Schema<Item>,
  description: string,
  initial: ReadonlyArray<NoInfer<Item>>
): ListOption<Item> => Schema.optionalWith(Schema.Array(item).annotations({ description }), { default: () => initial })

export const listOption = (description: string, initial: ReadonlyArray<string> = []): ListOption<string> =>
  choicesOption(Schema.String, description, initial)
