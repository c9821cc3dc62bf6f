/** Both threads see this memory. It decides which of them does a job. */
export type Claim = Int32Array

export const createClaim = (): Claim => new Int32Array(new SharedArrayBuffer(4))

/** Returns `true` to the first thread that asks. */
export const take = (claim: Claim): boolean => Atomics.exchange(claim, 0, 1) === 0

export const isTaken = (claim: Claim): boolean => Atomics.load(claim, 0) === 1
