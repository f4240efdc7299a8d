import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { createInterface } from "node:readline/promises";

import { pluginId } from "@emdash-cms/contracts";
import * as z from "zod";

import { EmDashValidationError, messageOf, parseInput } from "../../../errors.js";
import { packageFile } from "../../../files/package-files.js";
import { writeAll } from "../../../files/write-all.js";
import { print } from "../../define.js";
import { nativeFiles } from "./starter/native.js";
import { sandboxedFiles } from "./starter/sandboxed.js";

interface Arguments {
	name?: string;
	id?: string;
	native?: boolean;
	author?: string;
	email?: string;
	license: string;
	json?: boolean;
}

const PLACEHOLDERS = { author: "Your name", email: "security@example.com" };
const HARMLESS: ReadonlySet<string> = new Set([".git", ".DS_Store"]);

const flags = z.object({
	"--id": pluginId.refine((id) => id !== "emdash", "Is EmDash's own name. Choose another."),
	"--email": z.email("Must be an e-mail address."),
});

async function ask(question: string): Promise<string | undefined> {
	if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined;
	const terminal = createInterface({ input: process.stdin, output: process.stderr });
	try {
		return (await terminal.question(`${question} `)).trim() || undefined;
	} catch {
		throw new EmDashValidationError("\nStopped. Nothing was written.");
	} finally {
		terminal.close();
	}
}

function refuseUnlessEmpty(folder: string): void {
	if (!existsSync(folder)) return;
	if (statSync(folder).isDirectory() && readdirSync(folder).every((name) => HARMLESS.has(name))) {
		return;
	}
	throw new EmDashValidationError(`${resolve(folder)} is not an empty folder. Name a new one.`);
}

function idFor(folder: string): string {
	const plain = basename(resolve(folder)).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
	return plain.match(/[a-z0-9]+/g)?.join("-") ?? "";
}

/** What `npm install` would do, so that the test runs at once, and with no registry. */
function linkEmDash(folder: string): void {
	const modules = join(folder, "node_modules");
	try {
		mkdirSync(join(modules, ".bin"), { recursive: true });
		symlinkSync(packageFile("."), join(modules, "emdash"), "junction");
		symlinkSync("../emdash/bin/emdash.js", join(modules, ".bin/emdash"));
	} catch (error) {
		console.error(`Run npm install there, as EmDash could not be linked: ${messageOf(error)}`);
	}
}

export async function initPlugin(args: Arguments): Promise<void> {
	const name = args.name ?? args.id ?? (await ask("Name, or Enter to use this folder:")) ?? ".";
	const isScoped = /^@[^/]+\/[^/]+$/.test(name);
	const folder = isScoped ? basename(name) : name;
	refuseUnlessEmpty(folder);
	const id = args.id ?? (isScoped ? name : idFor(folder));
	parseInput(flags.partial(), { "--id": id });
	const author = args.author ?? (await ask("Author:"));
	const email = args.email ?? (args.native ? undefined : await ask("E-mail for security reports:"));
	parseInput(flags.partial(), { "--email": email });

	const files = (args.native ? nativeFiles : sandboxedFiles)({
		id,
		author: author ?? PLACEHOLDERS.author,
		email: email ?? PLACEHOLDERS.email,
		license: args.license,
		emdash: `file:${relative(folder, packageFile(".")).replaceAll("\\", "/")}`,
	});
	writeAll(folder, Object.entries(files));
	linkEmDash(folder);
	const lines = [
		`Made the plugin ${id} in ${resolve(folder)}. Run npm test there, and see README.md.`,
	];
	if (!args.native && !(author && email)) {
		lines.push("Put your name and address in emdash-plugin.jsonc before you publish it.");
	}
	print(args, { id, folder: resolve(folder), files: Object.keys(files) }, lines.join("\n"));
}
