/** Where EmDash lives in a site, below Astro's `base`. */
export const ADMIN_PATH = "/_emdash/admin";
export const API_PATH = "/_emdash/api";
export const MEDIA_FILE_PATH = `${API_PATH}/media/file`;

/** Writes that rely on the sign-in cookie must carry this header, which no other site can set. */
export const CSRF_HEADER = "X-EmDash-Request";
