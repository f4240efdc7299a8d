import { error, type Problem } from "../../bundle/check.js";
import type { BundleFiles } from "../../bundle/files.js";

/** Only shapes that say what they are, since a finding stops a release. */
const SECRETS: Readonly<Record<string, RegExp>> = {
	"a private key": /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:\s|\\[nr])+[\w+/]{40}/g,
	"an AWS access key": /\b(?:AKIA|ASIA)[A-Z2-7]{16}\b/g,
	"a GitHub token": /\b(?:gh[opsur]_[A-Za-z\d]{36}|github_pat_\w{60})/g,
	"a Stripe key": /\b[rs]k_live_[A-Za-z\d]{20,}/g,
	"a Slack token": /\bxox[abprs]-\d{8,}-[\w-]{20,}/g,
	"an npm token": /\bnpm_[A-Za-z\d]{36}\b/g,
	"an EmDash token": /\bec_(?:pat|oat|ort)_[\w-]{30,}/g,
};

/** Such as `sk_live_xxxxxxxxxxxxxxxxxxxxxxxx`. */
function isPlaceholder(text: string): boolean {
	return /example|(.)\1{7}/i.test(text);
}

/** A finding never quotes the secret. */
export function* auditSecrets(files: BundleFiles): Generator<Problem> {
	for (const [path, bytes] of files) {
		const text = new TextDecoder().decode(bytes);
		for (const [kind, pattern] of Object.entries(SECRETS)) {
			if ((text.match(pattern) ?? []).every(isPlaceholder)) continue;
			const message = `${path} holds what looks like ${kind}. Anyone can read a bundle: revoke it, and ask for it in a secret setting.`;
			yield error("secret", message);
		}
	}
}
