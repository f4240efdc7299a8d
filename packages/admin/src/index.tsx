import { createRoot } from "react-dom/client";

import type { AdminConfig } from "./config.js";

import "./styles/tokens.css";

export type { AdminConfig };

export function mountAdmin(element: HTMLElement, config: AdminConfig): void {
	createRoot(element).render(<h1>{config.branding?.siteName ?? "EmDash"}</h1>);
}
