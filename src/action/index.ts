import { favourQuickStart } from '../check/quick-start.js'
import { run } from './main.js'

favourQuickStart()
await run()
