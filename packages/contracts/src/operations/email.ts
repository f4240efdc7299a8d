import * as z from "zod";

import { textInput } from "../storable.js";
import { signedIn } from "./account-shapes.js";
import { done, noInput, operation } from "./operation.js";

const manage = { access: "settings:manage", scope: "admin" } as const;

const security = z
	.enum(["starttls", "tls", "none"])
	.describe("STARTTLS is insisted on, never just tried. With none, nothing is encrypted.");

const cause = z.enum([
	"unset",
	"settings",
	"dns",
	"refused",
	"timeout",
	"connection",
	"protocol",
	"tls",
	"certificate",
	"password",
	"sender",
	"recipient",
	"message",
]);

const emailStatus = z.object({
	state: z.enum(["ready", "failing", "unset", "development"]),
	reason: z.string().optional().describe("Why it is failing, or why `refused` was."),
	refused: z
		.string()
		.optional()
		.describe("The last message's recipient, if the server refused that alone."),
});

const emailSettings = z.object({
	source: z.enum(["environment", "admin", "none"]),
	smtp: z
		.object({
			host: z.string(),
			port: z.int(),
			security,
			user: z.string(),
			fromName: z.string(),
			fromAddress: z.string(),
			password: z.enum(["none", "set", "unreadable"]).describe("Never the password itself."),
		})
		.optional(),
	problem: z.string().optional().describe("Why these settings cannot be used."),
	plugin: z.string().optional().describe("The id of the plugin that delivers in place of SMTP."),
	hasEncryptionKey: z.boolean(),
	isDevelopment: z.boolean(),
});

export const emailOperations = {
	emailSettingsGet: operation("GET settings/email", {
		summary: "Read how e-mail is sent",
		input: noInput,
		output: emailSettings,
		...manage,
	}),
	emailSettingsUpdate: operation("PUT settings/email", {
		summary: "Set the SMTP server",
		input: z.object({
			host: textInput.trim().toLowerCase().max(253),
			port: z.int().min(1).max(65_535),
			security: security.default("starttls"),
			user: textInput.trim().max(320).default(""),
			password: textInput
				.max(4096)
				.optional()
				.describe("Leave it out to keep the stored one, for the same server and user."),
			fromName: textInput.trim().max(200).default(""),
			fromAddress: textInput.trim().max(254),
		}),
		output: emailSettings,
		...manage,
	}),
	emailSettingsDelete: operation("DELETE settings/email", {
		summary: "Forget the SMTP server and its password",
		input: noInput,
		output: emailSettings,
		...manage,
	}),
	emailTest: operation("POST settings/email/test", {
		summary: "Send a test e-mail",
		input: z.object({
			to: textInput.trim().max(254).optional().describe("By default, the caller's address."),
		}),
		output: z.object({
			sent: z.boolean(),
			to: z.string(),
			cause: cause.optional(),
			reason: z.string().optional(),
		}),
		...manage,
	}),
	emailStatus: operation("GET settings/email/status", {
		summary: "Find out whether e-mail works",
		input: noInput,
		output: emailStatus,
		...manage,
	}),
	emailDeliveries: operation("GET settings/email/deliveries", {
		summary: "List the latest deliveries and failures",
		input: noInput,
		output: z.object({
			items: z.array(
				z.object({
					id: z.string(),
					to: z.string(),
					subject: z.string(),
					createdAt: z.string(),
					failure: z.object({ cause, reason: z.string() }).optional(),
				}),
			),
		}),
		...manage,
	}),
	emailDevList: operation("GET dev/emails", {
		summary: "List the e-mail that was kept in development",
		input: noInput,
		output: z.object({
			items: z.array(
				z.object({
					id: z.string(),
					message: z.object({
						to: z.string(),
						subject: z.string(),
						text: z.string(),
						html: z.string().optional(),
					}),
					source: z.string(),
					sentAt: z.string(),
				}),
			),
		}),
		...signedIn,
		devOnly: true,
	}),
	emailDevClear: operation("DELETE dev/emails", {
		summary: "Discard the e-mail that was kept in development",
		input: noInput,
		output: done,
		...signedIn,
		devOnly: true,
	}),
};
