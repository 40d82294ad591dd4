// The mean time of a memory access.

/** An access that does not fault: the TLB lookup, a walk of `levels` reads if that misses, and the access itself. */
export function residentNs(memoryNs: f64, tlbNs: f64, tlbHitRate: f64, levels: f64): f64 {
  return tlbNs + (1 - tlbHitRate) * levels * memoryNs + memoryNs;
}

export function meanAccessNs(resident: f64, faultNs: f64, faultRate: f64): f64 {
  return (1 - faultRate) * resident + faultRate * faultNs;
}

/** The largest fault rate at which the mean is at most 1 + `slowdown` times `resident`. */
export function largestFaultRate(resident: f64, faultNs: f64, slowdown: f64): f64 {
  return faultNs > resident ? min<f64>(1, (slowdown * resident) / (faultNs - resident)) : 1;
}
