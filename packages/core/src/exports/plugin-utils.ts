// For a plugin's components in the admin. This runs in the browser.

export { isRecord } from "@emdash-cms/contracts";

export { apiFetch, getErrorMessage, parseApiResponse } from "../plugins/browser-requests.js";
