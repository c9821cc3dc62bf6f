import {baseLanguage} from './typography.js'

/** The words that an export adds. `tables` and `listings` are the headings of lists of those. */
export interface Labels {
  contents: string
  footnotes: string
  figure: string
  table: string
  listing: string
  tables: string
  listings: string
}

const WORDS = new Map(
  Object.entries({
    en: 'Table of Contents|Footnotes|Figure|Table|Listing|List of Tables|List of Listings',
    de: 'Inhaltsverzeichnis|Fußnoten|Abbildung|Tabelle|Listing|Tabellenverzeichnis|Verzeichnis der Listings',
    es: 'Índice|Notas|Figura|Tabla|Listado|Índice de tablas|Índice de listados',
    fr: 'Table des matières|Notes|Figure|Tableau|Programme|Liste des tableaux|Liste des programmes',
    it: 'Indice|Note|Figura|Tabella|Listato|Elenco delle tabelle|Elenco dei listati',
    ja: '目次|脚注|図|表|リスト|表目次|リスト目次',
    nl: 'Inhoudsopgave|Voetnoten|Figuur|Tabel|Programma|Lijst van tabellen|Lijst van programma’s',
    pt: 'Índice|Notas|Figura|Tabela|Listagem|Lista de tabelas|Lista de listagens',
    ru: 'Содержание|Сноски|Рисунок|Таблица|Листинг|Список таблиц|Список листингов',
    zh: '目录|脚注|图|表|代码|表格目录|代码目录'
  })
)

export function labelsFor(language: string): Labels {
  const words = WORDS.get(baseLanguage(language)) ?? WORDS.get('en') ?? ''
  const [
    contents = '',
    footnotes = '',
    figure = '',
    table = '',
    listing = '',
    tables = '',
    listings = ''
  ] = words.split('|')
  return {contents, footnotes, figure, table, listing, tables, listings}
}
