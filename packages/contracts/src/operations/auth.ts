import { isScope, SCOPES } from "@emdash-cms/auth";
import * as z from "zod";

import { instantInput } from "../instant.js";
import { labelInput } from "../model/field.js";
import { textInput } from "../storable.js";
import { done, noInput, operation } from "./operation.js";

const user = z.object({
	id: z.string(),
	email: z.string(),
	name: z.string().nullable(),
	role: z.int(),
});

const tokenInfo = z.object({
	id: z.string(),
	name: z.string(),
	prefix: z.string(),
	scopes: z.array(z.string()),
	userId: z.string(),
	expiresAt: z.string().nullable(),
	lastUsedAt: z.string().nullable(),
	createdAt: z.string(),
});

export type ApiTokenInfo = z.output<typeof tokenInfo>;

const redirect = z.string().optional().describe("A path on this site to go to afterwards.");
const signInLink = z.object({ token: z.string().optional(), redirect });

const open = { access: "public", scope: "admin" } as const;
const signedIn = { access: "signedIn", scope: "admin" } as const;
const adminOnly = { access: "users:manage", scope: "admin" } as const;

export const authOperations = {
	setupStatus: operation("GET setup/status", {
		summary: "Say whether the site still needs its first admin",
		input: noInput,
		output: z.object({
			needsSetup: z.boolean(),
			step: z.literal("start").optional(),
			seedInfo: z
				.object({
					name: z.string().optional(),
					description: z.string().optional(),
					collections: z.int(),
					hasContent: z.boolean(),
				})
				.nullish(),
			authMode: z.string().optional(),
		}),
		...open,
	}),
	setupDevBypass: operation("POST|GET setup/dev-bypass", {
		summary: "Seed the site, finish set-up and sign in as a development admin",
		input: z.object({
			redirect,
			content: z.boolean().default(true).describe("Whether to add the seed's entries."),
			token: z.boolean().default(false).describe("Whether to issue an API token as well."),
		}),
		output: done.extend({
			user,
			message: z.string(),
			migrations: z.array(z.string()),
			userCreated: z.boolean(),
			token: z.string().optional(),
		}),
		devOnly: true,
		...open,
	}),
	authDevBypass: operation("POST|GET auth/dev-bypass", {
		summary: "Sign in as a development admin",
		input: z.object({ redirect }),
		output: done.extend({ user }),
		devOnly: true,
		...open,
	}),
	authShowLink: operation("GET auth/magic-link/verify", {
		summary: "Show the page of a sign-in link. Opening it does not spend the link",
		input: signInLink,
		output: z.never(),
		...open,
	}),
	authSpendLink: operation("POST auth/magic-link/verify", {
		summary: "Spend a sign-in link, and go to the admin",
		input: signInLink,
		output: z.never(),
		form: true,
		...open,
	}),
	authMe: operation("GET auth/me", {
		summary: "Say who is signed in",
		input: noInput,
		output: user.extend({ avatarUrl: z.string().nullable(), isFirstLogin: z.boolean() }),
		...signedIn,
	}),
	authLogout: operation("POST auth/logout", {
		summary: "Sign out",
		input: noInput,
		output: done,
		...signedIn,
	}),
	tokenList: operation("GET admin/api-tokens", {
		summary: "List your API tokens",
		input: noInput,
		output: z.object({ items: z.array(tokenInfo) }),
		...adminOnly,
	}),
	tokenCreate: operation("POST admin/api-tokens", {
		summary: "Create an API token. It is shown only this once",
		input: z.object({
			name: labelInput,
			scopes: z.array(z.string().refine(isScope, `Must be one of: ${SCOPES.join(", ")}.`)).min(1),
			expiresAt: instantInput.nullish(),
		}),
		output: z.object({ token: z.string(), info: tokenInfo }),
		status: 201,
		...adminOnly,
	}),
	tokenRevoke: operation("DELETE admin/api-tokens/:id", {
		summary: "Revoke one of your API tokens",
		input: z.object({ id: textInput }),
		output: z.object({ revoked: z.literal(true) }),
		...adminOnly,
	}),
};
