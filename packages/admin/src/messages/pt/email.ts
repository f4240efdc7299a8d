import type { Translation } from "../catalogue.js";

export const email: Translation<"email"> = {
	failing: "O envio de e-mails está falhando",
	refused: (address) => `Uma mensagem para ${address} foi recusada`,
	openSettings: "Configurações de e-mail",
	unset:
		"O e-mail não está configurado, então o site não pode enviar convites nem links de acesso.",
	setUp: "Configurar e-mail",
	byPlugin: (id: string): string =>
		`O plugin “${id}” entrega os e-mails. O servidor de e-mail abaixo não é usado enquanto esse plugin estiver ativo.`,
	development:
		"Em desenvolvimento, os e-mails ficam na caixa de saída abaixo. Só o teste vai para o servidor de e-mail.",

	server: "Servidor de e-mail",
	serverHint: "Os dados de SMTP do seu serviço de e-mail.",
	fromEnvironment: "EMDASH_SMTP_URL define estes dados, então eles não podem ser alterados aqui.",
	host: "Host",
	port: "Porta",
	badPort: "Deve ser um número de 1 a 65535.",
	security: "Criptografia",
	securities: {
		starttls: "STARTTLS (em geral, porta 587)",
		tls: "TLS (em geral, porta 465)",
		none: "Nenhuma",
	},
	unencrypted:
		"A senha e todas as mensagens trafegam sem criptografia. Use apenas com um relay na mesma máquina ou rede.",
	user: "Nome de usuário",
	userHint: "Deixe em branco se o servidor não exigir autenticação.",
	password: "Senha",
	passwordStates: { none: "", set: "Definida, e nunca exibida", unreadable: "Digite-a novamente" },
	keyProtects: "A senha armazenada é protegida por EMDASH_ENCRYPTION_KEY.",
	noKey:
		"EMDASH_ENCRYPTION_KEY não está definida, então quem tiver uma cópia do banco de dados pode recuperar a senha.",
	fromName: "Nome do remetente",
	fromAddress: "Endereço do remetente",
	saved: "Salvo. Envie um teste para ter certeza de que funciona.",
	remove: "Remover",
	removeTitle: "Remover o servidor de e-mail?",
	removeBody: "A senha é apagada, e o site deixa de enviar e-mails.",

	test: "Teste",
	testHint: "Envia uma mensagem com as configurações salvas.",
	testTo: "Enviar para",
	sendTest: "Enviar teste",
	saveFirst: "Salve as alterações antes de enviar um teste.",
	testSent: (to) => `O servidor aceitou uma mensagem para ${to}. Procure-a nessa caixa de entrada.`,
	testKept: "A mensagem está na caixa de saída abaixo.",
	testFailed: "O teste não foi enviado",

	deliveries: "E-mails recentes",
	deliveriesHint: "As últimas 50 tentativas. O texto não é guardado.",
	noDeliveries: "Nada foi enviado ainda.",
	showAll: (count) => `Mostrar todos (${count})`,
	sent: "Enviado",
	failed: "Falhou",

	outbox: "Caixa de saída de desenvolvimento",
	outboxHint: "Também aparece no terminal, e é mantida até o servidor parar.",
	emptyOutbox: "A caixa de saída está vazia.",
	clear: "Limpar",
};
