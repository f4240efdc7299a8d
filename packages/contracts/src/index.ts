export { isSafeHref, sanitizeHref } from "./href.js";
export { isRecord, ownValue } from "./record.js";
