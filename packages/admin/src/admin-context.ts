import type { Client } from "@emdash-cms/contracts/client";
import { createContext, use } from "react";

import type { AdminConfig } from "./config.js";

export interface Admin extends AdminConfig {
	api: Client;
	/** The admin's own path, with the site's base. */
	root: string;
}

export const AdminContext = createContext<Admin | undefined>(undefined);

export function useAdmin(): Admin {
	const admin = use(AdminContext);
	if (!admin) throw new Error("useAdmin() works only inside the admin.");
	return admin;
}
