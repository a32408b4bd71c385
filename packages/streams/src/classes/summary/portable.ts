/** A browser's console takes no summary of a stream. */
export const SUMMARY: object = {}
