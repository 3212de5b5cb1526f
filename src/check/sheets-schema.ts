import * as v from 'valibot'

export const sheetsSchema = v.strictObject({})
