import { setFlagsFromString } from 'node:v8'

/** A run is over in seconds, before the engine's costliest optimizations have paid for themselves. */
export function favourQuickStart(): void {
  setFlagsFromString('--no-turbo-inlining')
  // The rest was measured on this engine alone, and later ones reject --interrupt-budget.
  if (!process.versions.v8.startsWith('11.3.')) return
  // Only the hottest code is worth optimizing.
  setFlagsFromString('--interrupt-budget=250000')
  // A function that runs often is compiled at once, and not when a batch of them is full.
  setFlagsFromString('--no-baseline-batch-compilation')
  // Nearly every regular expression runs many times, and would else be compiled twice.
  setFlagsFromString('--no-regexp-tier-up')
  // What is read stays in memory, so a young heap that grows in small steps copies it several times.
  setFlagsFromString('--semi-space-growth-factor=16')
  // Tracking where long-lived objects are made only pays in optimized code.
  setFlagsFromString('--no-allocation-site-pretenuring')
}
