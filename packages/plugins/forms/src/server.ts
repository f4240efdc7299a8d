import { definePlugin, type ResolvedPlugin } from "emdash";

import { version } from "../package.json";
import { type FormsOptions, PLUGIN_ID } from "./form.js";
import { exportRoutes } from "./server/csv.js";
import { formRoutes, installerOf } from "./server/forms.js";
import { deliverMail } from "./server/mail.js";
import { DEFAULT_POSTS, forgetVisitors, startCounting } from "./server/rate-limit.js";
import { STORAGE } from "./server/storage.js";
import { submissionRoutes } from "./server/submissions.js";
import { publicRoutes } from "./server/submit.js";

/** Room for each recipient's try to time out. */
const MAIL_TIME_LIMIT_MS = 300_000;

export function createPlugin(options: FormsOptions = {}): ResolvedPlugin {
	return definePlugin<string>({
		id: PLUGIN_ID,
		version,
		name: "Forms",
		description: "Build forms, put them on pages, and read what visitors send.",
		capabilities: ["email:send"],
		storage: STORAGE,
		hooks: {
			"plugin:install": installerOf(options),
			"plugin:activate": (_event, ctx) => startCounting(ctx),
			cron: {
				timeout: MAIL_TIME_LIMIT_MS,
				handler: ({ data }, ctx) =>
					typeof data?.submission === "string"
						? deliverMail(ctx, data.submission)
						: forgetVisitors(ctx),
			},
		},
		routes: { ...publicRoutes, ...formRoutes, ...submissionRoutes, ...exportRoutes },
		admin: {
			pages: [{ path: "/", label: "Forms", icon: "inbox", minRole: 40 }],
			settingsSchema: {
				postsPerVisitor: {
					type: "number",
					label: "Submissions from one visitor in ten minutes",
					description: "People who share a network count as one visitor.",
					default: DEFAULT_POSTS,
					min: 1,
					max: 1000,
				},
			},
			portableTextBlocks: [
				{
					type: "form",
					label: "Form",
					icon: "inbox",
					description: "A form that visitors fill in",
					fields: [
						{
							type: "select",
							action_id: "formId",
							label: "Form",
							options: [],
							optionsRoute: "choices",
						},
					],
				},
			],
		},
	});
}
