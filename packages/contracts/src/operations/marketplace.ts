import * as z from "zod";

import { marketplaceListing, marketplacePath, pluginAccess } from "../model/marketplace.js";
import { pluginId, pluginInfo } from "../model/plugin.js";
import { done, noInput, operation } from "./operation.js";

const forAdmins = { access: "plugins:manage", scope: "admin" } as const;
const target = z.object({ id: pluginId });
const release = target.extend({ version: z.string().optional().describe("Otherwise the latest.") });
const item = z.object({ item: pluginInfo });

const choice = release.extend({
	checksum: z.string().optional().describe("Refuses any other bundle than the one that was shown."),
});

const consent = z.strictObject(pluginAccess.shape);

export const marketplaceOperations = {
	marketplaceList: operation("GET admin/marketplace", {
		summary: "List the latest version of each plugin in the marketplace",
		input: noInput,
		output: z.object({
			items: z.array(marketplaceListing),
			unreadable: z.array(z.string()).describe("What is wrong with each entry that is left out."),
		}),
		...forAdmins,
	}),
	marketplaceGet: operation("GET admin/marketplace/plugins/:id", {
		summary: "Read about a plugin in the marketplace",
		input: release,
		output: z.object({
			item: marketplaceListing,
			readmeHtml: z.string().optional().describe("Safe to show."),
			versions: z.array(z.string()).describe("The newest first."),
		}),
		...forAdmins,
	}),
	marketplaceImage: operation("GET admin/marketplace/image", {
		summary: "Fetch an icon or a screenshot from the marketplace",
		input: z.object({ path: marketplacePath }),
		output: z.never(),
		...forAdmins,
	}),
	marketplaceInstall: operation("POST admin/marketplace/plugins/:id/install", {
		summary: "Install a plugin from the marketplace, into the sandbox",
		input: choice.extend({ consent: consent.describe("At least all that it asks for.") }),
		output: item,
		status: 201,
		...forAdmins,
	}),
	marketplaceUpdate: operation("POST admin/marketplace/plugins/:id/update", {
		summary: "Change an installed plugin to another version",
		input: choice.extend({
			consent: consent.prefault({}).describe("At least what it asks for and does not have yet."),
		}),
		output: item,
		...forAdmins,
	}),
	marketplaceUninstall: operation("POST admin/plugins/:id/uninstall", {
		summary: "Remove a plugin that came from a marketplace",
		input: target.extend({ deleteData: z.boolean().default(false) }),
		output: done,
		...forAdmins,
	}),
	marketplaceListLeftData: operation("GET admin/plugin-data", {
		summary: "List the plugins that are gone and have left data",
		input: noInput,
		output: z.object({ items: z.array(z.object({ id: z.string(), bytes: z.number() })) }),
		...forAdmins,
	}),
	marketplaceDeleteLeftData: operation("DELETE admin/plugin-data/:id", {
		summary: "Delete the data of a plugin that is gone",
		input: target,
		output: done,
		...forAdmins,
	}),
};
