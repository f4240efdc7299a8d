import { siteSettings, siteSettingsInput } from "../model/settings.js";
import { noInput, operation } from "./operation.js";

export const settingsOperations = {
	settingsGet: operation("GET settings", {
		summary: "Read the site's settings",
		input: noInput,
		output: siteSettings,
		access: "settings:read",
		scope: "settings:read",
	}),
	settingsUpdate: operation("POST settings", {
		summary: "Change some of the site's settings",
		input: siteSettingsInput,
		output: siteSettings,
		access: "settings:manage",
		scope: "settings:manage",
	}),
};
