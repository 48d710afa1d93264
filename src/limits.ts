/** The longest record that is read, in characters of JSON. Pages and arrays of records may be of any length. */
export const MAX_RECORD_LENGTH = 8 * 1024 * 1024;

/** How deep the objects and arrays of one record may nest. */
export const MAX_RECORD_DEPTH = 128;
