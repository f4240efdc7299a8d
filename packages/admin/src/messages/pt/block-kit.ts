import type { Translation } from "../catalogue.js";
import { listed, numeral } from "./grammar.js";

export const blockKit: Translation<"blockKit"> = {
	untyped: "O plugin enviou algo sem tipo.",
	unknown: (type) => `O plugin enviou algo do tipo desconhecido ${type}.`,
	malformed: (type, problem) => `Não é possível mostrar o “${type}” do plugin. ${problem}`,
	crashed: "Não foi possível desenhar esta parte da resposta do plugin.",
	tooDeep: "O plugin aninhou isto em níveis demais para ser mostrado.",
	tooLarge: "A resposta do plugin é grande demais para ser mostrada.",
	badReply: (problem) => `Não é possível ler a resposta do plugin. ${problem}`,
	badImage: "A imagem do plugin tem um endereço que não é permitido.",
	showImage: (host) => `Carregar a imagem de ${host}`,
	noButtons: "O botão de um plugin só funciona nas páginas dele e nos widgets do painel.",
	misfit: (label) =>
		`${label} tem um tipo de valor que não pode ser editado aqui. Ele é mantido como está.`,
	noOptions: (reason) => `Não foi possível carregar as opções. ${reason}`,

	secretKept: "Já há um valor salvo. Deixe em branco para mantê-lo.",
	faultyItem: "Um dos itens precisa de correção.",
	numbered: (name, position) => `${name} ${numeral(position)}`,
	add: (name) => `Adicionar ${name}`,
	yes: "Sim",
	no: "Não",
	trends: { up: "Em alta", down: "Em queda", neutral: "Estável" },
	tabs: "Seções",
	table: "Tabela",
	noRows: "Nada para mostrar.",
	copy: "Copiar",
	copied: "Copiado.",
	copyByHand: "O texto está selecionado. Copie com o teclado.",

	chart: {
		label: (names) => `Gráfico de ${listed(names)}`,
		empty: "Não há dados para desenhar.",
		showData: "Mostrar os dados",
		data: "Dados do gráfico",
		series: (position) => `Série ${numeral(position)}`,
		seriesColumn: "Série",
		name: "Nome",
		value: "Valor",
		time: "Data",
		cut: (shown, total) => `Estas são as primeiras ${numeral(shown)} linhas de ${numeral(total)}.`,
	},

	card: { group: "Plugins", unset: "Ainda não preenchido." },
};
