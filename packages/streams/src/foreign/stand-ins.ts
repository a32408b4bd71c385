/** Streams of ours that a bridge has put over a foreign one. Once ended, they are spared as it is. */
export const standIns: WeakSet<object> = new WeakSet()
