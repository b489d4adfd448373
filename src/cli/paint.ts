import { styleText } from 'node:util'
import type { Paint } from '../conformance/reports/terminal.js'

export const paint: Paint = (style, text) =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text
