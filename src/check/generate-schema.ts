import * as v from 'valibot'

export const generateSchema = v.strictObject({})
