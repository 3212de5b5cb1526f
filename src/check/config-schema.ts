import * as v from 'valibot'
import { LANGUAGE_CODE } from '../formats/language.js'
import { RULES } from '../rules/index.js'

const text = v.pipe(v.string('expected text'), v.minLength(1, 'expected some text'))
const wholeNumber = (least: number): v.GenericSchema<number> => {
  const message = `expected a whole number from ${least}`
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message))
}

const severity = v.picklist(['error', 'warning', 'notice', 'off'], 'expected error, warning, notice or off')

export const rulesSchema = v.strictObject(
  Object.fromEntries(
    RULES.map(({ name, summary }) => [name, v.optional(v.pipe(severity, v.description(summary)))]),
  ),
  'expected rule names with their severities',
)

export const functionSchema = v.strictObject(
  {
    name: v.pipe(text, v.description('As it is called, such as translate or Strings.get.')),
    key: v.optional(
      v.pipe(
        v.union([wholeNumber(0), text], 'expected a position from 0, or a label'),
        v.description("The key's position from 0, its label, or self for the receiver. The default is 0."),
      ),
    ),
    table: v.optional(v.pipe(text, v.description('The table that it reads. The default is Localizable.'))),
  },
  'expected a name, with a key and a table if needed',
)

function listOf<Item>(
  item: v.GenericSchema<Item>,
  description: string,
): v.NullishSchema<v.GenericSchema<Item[]>, undefined> {
  // A list whose items are all commented out reads as null.
  return v.nullish(v.pipe(v.array(item, 'expected a list, such as ["a", "b"]'), v.description(description)))
}

/** The one definition of `.locguard.yml`. The JSON Schema for editors is generated from it. */
export const configSchema = v.strictObject(
  {
    'source-language': v.nullish(
      v.pipe(
        v.string('expected a language code, such as en'),
        v.regex(LANGUAGE_CODE, 'expected a language code, such as en'),
        v.description('The language that the app is written in. Detected when absent.'),
      ),
    ),
    exclude: listOf(text, 'Globs of files and folders to leave out, beside the defaults.'),
    rules: v.nullish(v.pipe(rulesSchema, v.description('The severity of each rule.'))),
    'ignore-keys': listOf(text, 'Keys never to report. * stands for any text.'),
    functions: listOf(functionSchema, 'Lookups that are defined outside the checked folder.'),
    patterns: listOf(text, 'Regular expressions whose last group is a key. A last resort.'),
    'max-key-length': v.optional(v.pipe(wholeNumber(1), v.description('Turns on the long-key rule.'))),
  },
  'expected settings, such as "source-language: en"',
)

export type Config = v.InferOutput<typeof configSchema>
