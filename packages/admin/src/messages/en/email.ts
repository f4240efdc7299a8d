export const email = {
	failing: "Email is failing",
	refused: (address: string): string => `A message to ${address} was refused`,
	openSettings: "Email settings",
	unset: "Email is not set up, so the site cannot send invitations or sign-in links.",
	setUp: "Set up email",
	byPlugin: (id: string): string =>
		`The plugin “${id}” delivers email. The mail server below is not used while that plugin is on.`,
	development:
		"In development, email stays in the outbox below. Only a test goes to the mail server.",

	server: "Mail server",
	serverHint: "The SMTP details from your mail service.",
	fromEnvironment: "EMDASH_SMTP_URL sets these, so they cannot be changed here.",
	host: "Host",
	port: "Port",
	badPort: "Must be a number from 1 to 65535.",
	security: "Encryption",
	securities: {
		starttls: "STARTTLS (usually port 587)",
		tls: "TLS (usually port 465)",
		none: "None",
	},
	unencrypted:
		"The password and every message travel in the clear. Use this only for a relay on the same machine or network.",
	user: "User name",
	userHint: "Leave it empty if the server needs no sign-in.",
	password: "Password",
	passwordStates: { none: "", set: "Set, and never shown", unreadable: "Enter it again" },
	keyProtects: "The stored password is protected by EMDASH_ENCRYPTION_KEY.",
	noKey:
		"EMDASH_ENCRYPTION_KEY is not set, so anyone with a copy of the database can recover the password.",
	fromName: "Sender name",
	fromAddress: "Sender address",
	saved: "Saved. Send a test to be sure that it works.",
	remove: "Remove",
	removeTitle: "Remove the mail server?",
	removeBody: "Its password is erased, and the site stops sending email.",

	test: "Test",
	testHint: "Sends a message with the saved settings.",
	testTo: "Send to",
	sendTest: "Send test",
	saveFirst: "Save your changes before you send a test.",
	testSent: (to: string): string =>
		`The server took a message for ${to}. Look for it in that inbox.`,
	testKept: "The message is in the outbox below.",
	testFailed: "The test was not sent",

	deliveries: "Recent email",
	deliveriesHint: "The last 50 attempts. Their text is not kept.",
	noDeliveries: "Nothing has been sent yet.",
	showAll: (count: number): string => `Show all ${count}`,
	sent: "Sent",
	failed: "Failed",

	outbox: "Development outbox",
	outboxHint: "Also printed to the terminal, and kept until the server stops.",
	emptyOutbox: "The outbox is empty.",
	clear: "Clear",
};
