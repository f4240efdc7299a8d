import { isHttpUrl } from "@emdash-cms/contracts";
import * as z from "zod";

import type { ConfigSecret } from "../../config-secret.js";
import {
	databaseUrlProblem,
	DEFAULT_DATABASE_URL,
	LIBSQL_SERVER_URL,
	POSTGRES_URL,
} from "../../database/connect.js";
import { local, sqlite } from "./adapters.js";

export const httpUrl = z
	.string()
	.refine(isHttpUrl, 'Must be an address like "https://example.com".');

/** So that a build does not hold what the config took from the environment. */
function byVariable(value: string): ConfigSecret {
	const names = Object.keys(process.env).filter((name) => process.env[name] === value);
	// A short password may well be the user's name too.
	const variable = names.find((name) => /PASS|SECRET|TOKEN|KEY|UR[IL]|DSN|CONNECTION/i.test(name));
	return variable === undefined ? value : { variable };
}

/** An unset variable often arrives as an empty text. */
function secret(
	text: z.ZodType<string, string> = z.string(),
): z.ZodType<ConfigSecret | undefined, string | undefined> {
	return z
		.string()
		.optional()
		.transform((given) => given || undefined)
		.pipe(text.transform(byVariable).optional());
}

function checkUrl(url: string, context: z.RefinementCtx): void {
	const problem = databaseUrlProblem(url);
	if (problem) context.addIssue(problem);
}

const libsqlUrl = z.string().superRefine((url, context) => {
	if (POSTGRES_URL.test(url)) context.addIssue("Is PostgreSQL's. Use postgres() for it.");
	else if (!LIBSQL_SERVER_URL.test(url)) checkUrl(url, context);
});

const name = z.string().min(1).optional();

export const databaseOption = z
	.discriminatedUnion(
		"type",
		[
			z.strictObject({ type: z.literal("sqlite"), url: z.string().superRefine(checkUrl) }),
			z.strictObject({ type: z.literal("libsql"), url: libsqlUrl, authToken: secret() }),
			z.strictObject({
				type: z.literal("postgres"),
				connectionString: secret(z.string().regex(POSTGRES_URL, 'Must start with "postgres://".')),
				host: name,
				port: z.int().min(1).max(65_535).optional(),
				database: name,
				user: name,
				password: secret(),
				ssl: z
					.union([
						z.boolean(),
						z.strictObject({ ca: name, rejectUnauthorized: z.boolean().optional() }),
					])
					.optional(),
				pool: z
					.strictObject({ min: z.int().min(0).optional(), max: z.int().min(1).optional() })
					.optional(),
			}),
		],
		`Must be an adapter from "emdash/db", like sqlite({ url: "${DEFAULT_DATABASE_URL}" }).`,
	)
	.default(sqlite({ url: DEFAULT_DATABASE_URL }));

export const storageOption = z
	.discriminatedUnion(
		"type",
		[
			z.strictObject({ type: z.literal("local"), directory: name, baseUrl: z.string().min(1) }),
			z.strictObject({
				type: z.literal("s3"),
				endpoint: httpUrl.optional(),
				bucket: name,
				region: name,
				publicUrl: httpUrl.optional(),
				accessKeyId: secret(),
				secretAccessKey: secret(),
			}),
		],
		'Must be an adapter from "emdash/astro", like local({ directory: "./uploads" }).',
	)
	.default(local());
